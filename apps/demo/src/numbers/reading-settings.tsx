import { ROW_LIST, type Settings } from "@variadic/reader";
import { CHOICES, LABELS } from "./controls.ts";

const LISTS = Object.entries(CHOICES) as [keyof typeof CHOICES, Record<string, string>][];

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
                .split(/;|, /)
                .map((mark) => mark.trim())
                .filter(Boolean),
            })
          }
        />
      </label>
      {(["skip", "keep"] as const).map((key) => (
        <label key={key}>
          {LABELS[key]}
          <input
            placeholder="Such as 2, 5-7"
            pattern={ROW_LIST.source}
            title="Row numbers and ranges, such as 2, 5-7"
            onChange={({ currentTarget }) =>
              currentTarget.reportValidity() &&
              onChange({ ...settings, [key]: currentTarget.value || undefined })
            }
          />
        </label>
      ))}
    </fieldset>
  );
}
