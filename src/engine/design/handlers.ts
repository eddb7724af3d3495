export const designHandlers = {};
