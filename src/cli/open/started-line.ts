/** Where this variable is set, the shell prints the line once it has a window. Until then, a failure means the browser. */
export const STARTER_VARIABLE = 'GREENBAR_STARTER';
export const STARTED_LINE = 'Greenbar has started.\n';
