import { ROW_LIST, type Settings } from "@variadic/reader";
import { useLayoutEffect, useRef } from "preact/hooks";
import { CHOICES, LABELS } from "./controls.ts";

const LISTS = Object.entries(CHOICES) as [keyof typeof CHOICES, Record<string, string>][];

/** A comma between two digits is a decimal mark. */
const MARK_SEPARATOR = /;|,(?!\d)|(?<!\d),/;

function RowList({
  label,
  list = "",
  onChange,
}: {
  label: string;
  list: string | undefined;
  onChange: (list: string | undefined) => void;
}) {
  const input = useRef<HTMLInputElement>(null);
  // Settling a doubt changes it too. As a `value`, it would undo the typing whenever the page is drawn.
  useLayoutEffect(() => {
    input.current!.value = list;
  }, [list]);
  return (
    <label>
      {label}
      <input
        ref={input}
        placeholder="Such as 2, 5-7"
        pattern={ROW_LIST.source}
        title="Row numbers and ranges, such as 2, 5-7"
        onChange={({ currentTarget }) =>
          currentTarget.reportValidity() && onChange(currentTarget.value || undefined)
        }
      />
    </label>
  );
}

export function ReadingSettings({
  settings,
  onChange,
}: {
  settings: Settings;
  onChange: (settings: Settings) => void;
}) {
  const changeHeader = (input: HTMLInputElement) => {
    if (input.reportValidity())
      onChange({ ...settings, headerRow: input.value === "" ? undefined : input.valueAsNumber });
  };
  return (
    <fieldset class="settings">
      <legend class="unseen">How to read the file</legend>
      {LISTS.map(([key, options]) => (
        <label key={key}>
          {LABELS[key]}
          <select
            value={settings[key] ?? ""}
            onChange={({ currentTarget }) =>
              onChange({ ...settings, [key]: currentTarget.value || undefined })
            }
          >
            <option value="">Detect</option>
            {Object.entries(options).map(([value, text]) => (
              <option key={value} value={value}>
                {text}
              </option>
            ))}
          </select>
        </label>
      ))}
      <label>
        {LABELS.header} (0 for none)
        <input
          type="number"
          min={0}
          placeholder="Detect"
          defaultValue={settings.headerRow}
          onChange={({ currentTarget }) => changeHeader(currentTarget)}
        />
      </label>
      <label>
        {LABELS.missing}
        <input
          placeholder="Such as -999; n.v."
          onChange={({ currentTarget }) =>
            onChange({
              ...settings,
              missing: currentTarget.value
                .split(MARK_SEPARATOR)
                .map((mark) => mark.trim())
                .filter(Boolean),
            })
          }
        />
      </label>
      {(["skip", "keep"] as const).map((key) => (
        <RowList
          key={key}
          label={LABELS[key]}
          list={settings[key]}
          onChange={(list) => onChange({ ...settings, [key]: list })}
        />
      ))}
    </fieldset>
  );
}
