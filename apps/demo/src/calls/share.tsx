import { useState } from "preact/hooks";
import { linkTo } from "./link.ts";
import type { Program } from "./outcome.ts";

export function Share({ program }: { program: Program }) {
  const [shared, setShared] = useState<{ program: Program; isCopied: boolean }>();
  const copy = async () => {
    const isCopied = await navigator.clipboard?.writeText(linkTo(program)).then(
      () => true,
      () => false,
    );
    setShared({ program, isCopied });
  };
  return (
    <>
      <button type="button" onClick={copy}>
        Copy a link to this code
      </button>
      {shared && linkTo(shared.program) === linkTo(program) && (
        <label class="share">
          {shared.isCopied ? "This link is copied" : "Copy this link"}
          <input
            readOnly
            value={linkTo(program)}
            onFocus={({ currentTarget }) => currentTarget.select()}
          />
        </label>
      )}
    </>
  );
}
