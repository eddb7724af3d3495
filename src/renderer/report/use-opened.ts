import { useState } from 'react';

/** All that has been shown so far. Those stay drawn, so that they keep their place. */
export function useOpened<Name>(shown: Name): readonly Name[] {
  const [opened, setOpened] = useState([shown]);
  if (!opened.includes(shown)) setOpened([...opened, shown]);
  return opened;
}
