export const editingHandlers = {};
