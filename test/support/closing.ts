const open: { close(): unknown }[] = [];

/** Closes this when the file's tests are done, before their folders go. */
export const closeAfterFile = (thing: { close(): unknown }) => void open.push(thing);

export const closeAll = () => Promise.all(open.splice(0).map((thing) => thing.close()));
