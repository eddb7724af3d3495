import { useEffect, useState } from 'react';

/** The value as it was at the last pause in its changes. */
export function useSettled<Value>(value: Value, pauseMs: number): Value {
  const [settled, setSettled] = useState(value);
  useEffect(() => {
    const pause = setTimeout(setSettled, pauseMs, value);
    return () => clearTimeout(pause);
  }, [value, pauseMs]);
  return settled;
}
