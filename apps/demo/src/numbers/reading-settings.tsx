import { DECIMALS, type Delimiter, ENCODINGS, type Settings } from "../table/settings.ts";

const DELIMITER_LABELS: Record<Delimiter, string> = {
  comma: "Comma",
  semicolon: "Semicolon",
  tab: "Tab",
  bar: "Vertical bar",
  none: "None (one column)",
};

const CHOICES = [
  { key: "encoding", label: "Encoding", options: ENCODINGS },
  { key: "delimiter", label: "Delimiter", options: DELIMITER_LABELS },
  { key: "decimal", label: "Decimal mark", options: DECIMALS },
] as const;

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
      {CHOICES.map(({ key, label, options }) => (
        <label key={key}>
          {label}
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
        Header row (0 for none)
        <input
          type="number"
          min={0}
          placeholder="Detect"
          defaultValue={settings.headerRow}
          onChange={({ currentTarget }) => changeHeader(currentTarget)}
        />
      </label>
    </fieldset>
  );
}
