import { MAX_MEGABYTES } from "@variadic/reader";
import { useEffect, useRef, useState } from "preact/hooks";

export function SourcePicker({ onFile }: { onFile: (file: File) => void }) {
  const zone = useRef<HTMLDivElement>(null);
  const [isDragging, setDragging] = useState(false);
  const [pasted, setPasted] = useState("");

  // The whole page takes a drop: a near miss would make the browser leave for the file.
  useEffect(() => {
    const handle = (event: DragEvent) => {
      if (!zone.current?.offsetParent || !event.dataTransfer?.types.includes("Files")) return;
      event.preventDefault();
      setDragging(event.type === "dragover");
      const [file] = event.dataTransfer.files;
      if (event.type === "drop" && file) onFile(file);
    };
    const types = ["dragover", "dragleave", "drop"] as const;
    for (const type of types) addEventListener(type, handle);
    return () => {
      for (const type of types) removeEventListener(type, handle);
    };
  }, [onFile]);

  const choose = (input: HTMLInputElement) => {
    const file = input.files?.[0];
    if (file) onFile(file);
    // So that choosing the same file again reads it again.
    input.value = "";
  };

  return (
    <div class="sources">
      <div ref={zone} class={isDragging ? "drop-zone dragging" : "drop-zone"}>
        <label class="button primary">
          Choose a CSV or TSV file
          <input
            type="file"
            class="unseen"
            onChange={({ currentTarget }) => choose(currentTarget)}
          />
        </label>
        <p class="muted">or drop one here, up to {MAX_MEGABYTES} MB</p>
      </div>
      <form
        class="paste"
        onSubmit={(event) => {
          event.preventDefault();
          onFile(new File([pasted], "Pasted text"));
        }}
      >
        <label>
          Or paste a column or a row
          <textarea
            rows={2}
            placeholder="0.1 0.2 0.3"
            value={pasted}
            onInput={({ currentTarget }) => setPasted(currentTarget.value)}
          />
        </label>
        <button type="submit" disabled={pasted.trim() === ""}>
          Summarise
        </button>
      </form>
    </div>
  );
}
