export const convertHandlers = {};
