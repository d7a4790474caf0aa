import { useEffect, useState } from 'preact/hooks';
import { messageOf } from '../../../../core/util/errors.ts';
import type { Content } from '../../../../formats/files/content.ts';

interface Reading<Value> {
  value?: Value;
  failure?: string;
}

/** Works something out from the content, again when that changes. `signal` aborts when it is no longer wanted. */
export function useReading<Value>(
  content: Content,
  read: (content: Content, signal: AbortSignal) => Promise<Value>,
): Reading<Value> {
  const [reading, setReading] = useState<Reading<Value> & { of?: Content }>({});
  useEffect(() => {
    const wanted = new AbortController();
    const settle = (result: Reading<Value>): unknown => wanted.signal.aborted || setReading({ ...result, of: content });
    read(content, wanted.signal).then(
      (value) => settle({ value }),
      (error) => settle({ failure: messageOf(error) }),
    );
    return () => wanted.abort();
  }, [content, read]);
  return reading.of === content ? reading : {};
}
