import { diagnostic, InputError, type Report, type SourceFile } from "../model";
import { decodeAs, decodeUtf8, encodingNamed, guessEncoding, wideEncoding } from "./encodings";
import { fileName, folderOf } from "./paths";

const ENCODING_SETTING = /"encoding"\s*:\s*"([^"]+)"/;
const XML_DECLARATION = /^\s*<\?xml[^>]*encoding=["']([\w-]+)/;
const BUILD_DECLARATIONS = [
  /<project\.build\.sourceEncoding>\s*([\w-]+)/,
  /<maven\.compiler\.encoding>\s*([\w-]+)/,
  /<encoding>\s*([\w-]+)/,
  /\bencoding(?:\s*=\s*|\.set\()["']([\w-]+)/,
  /-Dfile\.encoding=([\w-]+)/,
];

/** Text in a Unicode encoding, which needs no declaration. */
export function decodeUnicode(bytes: Uint8Array): string | undefined {
  const wide = wideEncoding(bytes);
  return wide ? decodeAs(wide, bytes) : decodeUtf8(bytes);
}

/** With `\n` for every line end, and without byte-order marks or DOS's end-of-file mark. */
function tidy(text: string): string {
  const lines = text.includes("\r") ? text.replace(/\r\r?\n|\r/g, "\n") : text;
  let [start, end] = [0, lines.length];
  while (lines[start] === "\uFEFF") start++;
  while (lines[end - 1] === "\x1a" || lines[end - 1] === "\0") end--;
  return lines.slice(start, end);
}

/** Decodes one project's files. Build files and settings must pass through `learn` before the files they govern. */
export class Decoder {
  private readonly declaredByFolder = new Map<string, string>();
  private readonly guesses = new Map<string, string[]>();
  private setting: string | undefined;

  constructor(
    setting: string | undefined,
    private readonly report: Report,
  ) {
    this.setting = setting ? encodingNamed(setting) : undefined;
    if (setting && !this.setting) {
      throw new InputError(`"${setting}" is not a known encoding. Try GBK, Shift_JIS or Windows-1252.`);
    }
  }

  learn(path: string, bytes: Uint8Array): void {
    if (!/(pom\.xml|\.gradle(\.kts)?|gradle\.properties|restdrop\.json)$/i.test(path)) return;
    const text = decodeUnicode(bytes) ?? decodeAs("windows-1252", bytes);
    if (fileName(path) === "restdrop.json") {
      this.setting ??= declaredIn(text, [ENCODING_SETTING]);
    } else {
      const declared = declaredIn(text.replace(/<!--[^]*?(-->|$)|^[ \t]*(\/\/|#).*/gm, ""), BUILD_DECLARATIONS);
      if (declared) this.declaredByFolder.set(folderOf(path), declared);
    }
  }

  /** Undefined, with a diagnostic, for a file that is not text. */
  decode(path: string, bytes: Uint8Array): SourceFile | undefined {
    const unicode = decodeUnicode(bytes);
    const isBinary = unicode === undefined ? bytes.subarray(0, -1).includes(0) : unicode.startsWith("\0");
    if (!isBinary) return { path, text: tidy(unicode ?? this.decodeLegacy(path, bytes)) };
    this.report(diagnostic("file-unreadable", { name: path, reason: "it is not text" }, { file: path, line: 1 }));
    return undefined;
  }

  /** One diagnostic for each encoding that was guessed, however many files it took. */
  reportGuesses(): void {
    for (const [encoding, [file = "", ...others]] of this.guesses) {
      const files = others.length > 0 ? `${file} and ${others.length} more` : file;
      this.report(diagnostic("encoding-guessed", { encoding, files }, { file, line: 1 }));
    }
  }

  private decodeLegacy(path: string, bytes: Uint8Array): string {
    const own = declaredIn(String.fromCharCode(...bytes.subarray(0, 100)), [XML_DECLARATION]);
    // A file that is not valid UTF-8 is not UTF-8, whatever the build says.
    const stated = [own, this.setting, this.declaredFor(path)].find((name) => name && !name.startsWith("utf-"));
    const encoding = stated ?? guessEncoding(bytes);
    const text = decodeAs(encoding, bytes);
    const damage = text.indexOf("\uFFFD");
    if (damage >= 0) {
      const line = text.slice(0, damage).split(/\r\n?|\n/).length;
      this.report(diagnostic("encoding-damaged", { name: path, encoding }, { file: path, line }));
    } else if (!stated && !(encoding === "windows-1252" && path.endsWith(".properties"))) {
      const paths = this.guesses.get(encoding) ?? [];
      this.guesses.set(encoding, paths);
      paths.push(path);
    }
    return text;
  }

  private declaredFor(path: string): string | undefined {
    const folder = folderOf(path);
    return this.declaredByFolder.get(folder) ?? (folder ? this.declaredFor(folder.slice(0, -1)) : undefined);
  }
}

function declaredIn(text: string, patterns: readonly RegExp[]): string | undefined {
  const label = patterns.map((pattern) => pattern.exec(text)?.[1]).find(Boolean);
  return label && encodingNamed(label);
}
