import { useEffect, useEffectEvent, useRef, type ReactNode } from "react";
import type { Origin } from "../../model";
import { useTheme } from "../../viewer/ui";
import "./editor.css";
import type { Marker } from "./markers";
import { editor, MarkerSeverity, Range } from "./monaco";

export interface CodeEditorProps {
  readonly label: string;
  readonly language: "java" | "json" | "plaintext";
  /** Read once. Give the editor a new `key` to load other text. */
  readonly initialText: string;
  readonly placeholder?: string;
  readonly markers: readonly Marker[];
  /** Each new object moves the cursor to its line. */
  readonly reveal?: Origin;
  readonly onChange: (text: string) => void;
}

const OPTIONS: editor.IStandaloneEditorConstructionOptions = {
  automaticLayout: true,
  // The plain text area works the same in every browser and with every input method.
  editContext: false,
  fixedOverflowWidgets: true,
  fontSize: 13,
  lineHeight: 21,
  lineNumbersMinChars: 4,
  minimap: { enabled: false },
  padding: { top: 12, bottom: 12 },
  scrollBeyondLastLine: false,
  stickyScroll: { enabled: false },
  wordBasedSuggestions: "off",
  wordWrap: "on",
};

const SEVERITIES = {
  error: MarkerSeverity.Error,
  warning: MarkerSeverity.Warning,
  advice: MarkerSeverity.Info,
  info: MarkerSeverity.Info,
} as const;

export function CodeEditor(props: CodeEditorProps): ReactNode {
  const { markers, reveal } = props;
  const container = useRef<HTMLDivElement>(null);
  const instance = useRef<editor.IStandaloneCodeEditor>(undefined);
  const theme = useTheme();
  const onChange = useEffectEvent(props.onChange);
  const create = useEffectEvent((element: HTMLElement) => {
    const { label: ariaLabel, initialText: value, language, placeholder } = props;
    const fontFamily = getComputedStyle(element).getPropertyValue("--font-mono");
    return editor.create(element, { ...OPTIONS, ariaLabel, value, language, placeholder, fontFamily, theme });
  });

  useEffect(() => {
    if (!container.current) return;
    const created = (instance.current = create(container.current));
    created.onDidChangeModelContent(() => onChange(created.getValue()));
    created.focus();
    return () => created.dispose();
  }, []);

  useEffect(() => editor.setTheme(theme), [theme]);

  useEffect(() => {
    const model = instance.current?.getModel();
    if (!model) return;
    const placed = markers.map((marker) => ({
      ...rangeOf(marker, model),
      message: marker.message,
      severity: SEVERITIES[marker.level],
    }));
    editor.setModelMarkers(model, "restdrop", placed);
  }, [markers]);

  useEffect(() => {
    const shown = instance.current;
    if (!shown || !reveal) return;
    const { line, column = 1 } = reveal;
    shown.setPosition({ lineNumber: line, column });
    shown.revealLineInCenter(line, editor.ScrollType.Immediate);
    shown.focus();
    const options = { isWholeLine: true, className: "app-revealed-line" };
    const highlight = shown.createDecorationsCollection([{ range: new Range(line, 1, line, 1), options }]);
    return () => highlight.clear();
  }, [reveal]);

  return <div ref={container} className="app-editor" />;
}

/** The word at the marker's column, or else the whole line. */
function rangeOf({ line, column }: Marker, model: editor.ITextModel): Range {
  const { lineNumber, column: at } = model.validatePosition({ lineNumber: line, column: column ?? 1 });
  const [from, to] =
    column === undefined
      ? [model.getLineFirstNonWhitespaceColumn(lineNumber), model.getLineMaxColumn(lineNumber)]
      : [at, Math.max(at + 1, model.getWordAtPosition({ lineNumber, column: at + 1 })?.endColumn ?? 0)];
  return new Range(lineNumber, from, lineNumber, to);
}
