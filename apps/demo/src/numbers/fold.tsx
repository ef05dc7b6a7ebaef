import type { ComponentChildren } from "preact";
import { useEffect, useRef } from "preact/hooks";

interface Props {
  readonly title: string;
  /** It opens when this becomes true, and only the visitor closes it: they may be typing in it. */
  readonly isNeeded: boolean;
  readonly children: ComponentChildren;
}

export function Fold({ title, isNeeded, children }: Props) {
  const details = useRef<HTMLDetailsElement>(null);
  useEffect(() => {
    if (isNeeded) details.current!.open = true;
  }, [isNeeded]);
  return (
    <details ref={details} class="fold">
      <summary>{title}</summary>
      {children}
    </details>
  );
}
