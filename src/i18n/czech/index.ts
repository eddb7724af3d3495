export const czech: Readonly<Record<string, string>> = {};
