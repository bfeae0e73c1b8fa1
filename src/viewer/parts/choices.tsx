import { useState, type ReactNode } from "react";
import { useSite } from "../state/site";
import { Icon, Menu, MenuItem } from "../ui";
import { moveFocus } from "../ui/move-focus";

export interface Choice {
  readonly label: ReactNode;
  readonly tone?: string;
}

interface ChoicesProps {
  readonly name: string;
  readonly choices: readonly Choice[];
  readonly selected: number;
  readonly onSelect: (index: number) => void;
  readonly className?: string;
}

export function Tabs({ name, choices, selected, onSelect, className = "tabs" }: ChoicesProps): ReactNode {
  return (
    <div
      className={className}
      role="tablist"
      aria-label={name}
      onKeyDown={(event) => moveFocus(event, '[role="tab"]', "ArrowLeft", "ArrowRight")?.click()}
    >
      {choices.map(({ label, tone }, index) => (
        <button
          key={index}
          type="button"
          role="tab"
          data-tone={tone}
          aria-selected={index === selected}
          tabIndex={index === selected ? 0 : -1}
          onClick={() => onSelect(index)}
        >
          {label}
        </button>
      ))}
    </div>
  );
}

/** A menu of choices. A `select` is never used, so that the only options on the page are search results. */
export function Picker({ name, choices, selected, onSelect, className = "button small" }: ChoicesProps): ReactNode {
  const chosen = choices[selected];
  const label = (
    <>
      <span className={chosen ? "visually-hidden" : undefined}>{name}</span>
      {chosen && <span className="picked"> {chosen.label}</span>}
      <Icon name="chevron-down" size={12} />
    </>
  );
  return (
    <Menu label={label} className={`picker ${className}`} align="start">
      {choices.map((choice, index) => (
        <MenuItem key={index} checked={index === selected} onSelect={() => onSelect(index)}>
          {choice.label}
        </MenuItem>
      ))}
    </Menu>
  );
}

interface FilterProps<Value> {
  readonly name: string;
  readonly values: readonly Value[];
  readonly value: Value | undefined;
  readonly labelOf: (value: Value) => string;
  readonly onChange: (value: Value | undefined) => void;
}

/** One of some values, or all of them. */
export function Filter<Value>({ name, values, value, labelOf, onChange }: FilterProps<Value>): ReactNode {
  const { words } = useSite();
  return (
    <Picker
      name={name}
      className={`button small ${value === undefined ? "" : "active"}`}
      choices={[words.all, ...values.map(labelOf)].map((label) => ({ label }))}
      selected={value === undefined ? -1 : values.indexOf(value) + 1 || -1}
      onSelect={(index) => onChange(values[index - 1])}
    />
  );
}

/** The first of many items, and a button for the rest. A list that is only a little longer is shown whole. */
export function useFirst<Item>(
  items: readonly Item[],
  count: number,
  showsAll = false,
): readonly [readonly Item[], ReactNode] {
  const { words, isPrint } = useSite();
  const [isOpened, setOpened] = useState(false);
  if (showsAll || isOpened || isPrint || items.length <= count * 1.25) return [items, null];
  const button = (
    <button type="button" className="text-button show-all" onClick={() => setOpened(true)}>
      {words.showAll(items.length)} <Icon name="chevron-down" size={12} />
    </button>
  );
  return [items.slice(0, count), button];
}

interface TextFilterProps {
  readonly name: string;
  readonly value: string;
  readonly onChange: (value: string) => void;
}

export function TextFilter({ name, value, onChange }: TextFilterProps): ReactNode {
  return (
    <input
      className="input text-filter"
      aria-label={name}
      placeholder={name}
      value={value}
      onChange={(event) => onChange(event.target.value)}
    />
  );
}
