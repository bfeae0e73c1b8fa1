// What a real value looks like, by the words of its name. The first rule that matches wins.
import type { Language } from "../model";

export interface Hint {
  readonly name: string;
  /** The class that has the property, which tells a user's name from a product's. */
  readonly owner?: string;
  readonly language?: Language;
  /** Its place in a list, whose items should differ. */
  readonly index?: number;
}

export const UUID = "3f2b8c1e-7a4d-4e9b-b6f0-5c1d2e8a9f47";
export const EMAIL = "ada@example.com";
export const DATE_TIME = "2025-03-14T09:30:00Z";
export const EPOCH_SECONDS = Date.parse(DATE_TIME) / 1000;

const PERSON =
  "user|member|customer|person|author|owner|employee|contact|admin|student|patient|receiver|sender|account";

/** A pattern for the words, the value, and the value in a Chinese project where that differs. */
const TEXTS: readonly (readonly [RegExp, string, string?])[] = [
  [/\b(e ?mail|mail)( address(es)?|s)?$/, EMAIL, "zhangsan@example.com"],
  [/\b(phone|mobile|tel|telephone|fax)( ?(number|no|num))?s?$/, "+12025550143", "13800138000"],
  [/\b(password|passwd|pwd|secret|passphrase)$/, "correct-Horse-42"],
  [/\b(avatar|icon|logo|image|img|photo|pic|picture|thumbnail|cover)s?( url)?$/, "https://example.com/images/42.png"],
  [/\b(url|uri|link|href|website|homepage|endpoint|callback)s?$/, "https://example.com/items/42"],
  [/\b(uuid|guid)s?$/, UUID],
  [/\bip( address)?$/, "192.0.2.10"],
  [/\b(host|hostname|domain|host name)$/, "api.example.com"],
  [/\b(token|jwt|api key|access key)$/, "k7Qm2xV9pLr4Tz8W"],
  [/\bauthorization$/, "Bearer k7Qm2xV9pLr4Tz8W"],
  [/\b(user ?name|login|login name)$/, "ada", "zhangsan"],
  [/\b(first|given) ?name$/, "Ada", "三"],
  [/\b(last ?name|family name|surname)$/, "Lovelace", "张"],
  [/\bnick ?name$/, "Ada", "小张"],
  [/\bfile ?name$/, "report.pdf"],
  [
    new RegExp(`\\b(full|real|${PERSON}) name$|\\b(author|owner|creator|updater|operator)$|ed by$`),
    "Ada Lovelace",
    "张三",
  ],
  [/\b(company|organi[sz]ation|tenant|brand|vendor)( name)?$/, "Acme Ltd", "示例科技有限公司"],
  [/\b(product|item|goods|sku|spu) name$/, "Desk lamp", "台灯"],
  [/\bcountry( code)?$/, "GB", "CN"],
  [/\bprovince$/, "Ontario", "浙江省"],
  [/\b(city|town)$/, "London", "杭州市"],
  [/\b(region|district|county)$/, "Westminster", "西湖区"],
  [/\b(zip|post|postal) ?code$|\bzip$/, "SW1A 2AA", "310000"],
  [/\b(address|street)( line)?( \d)?$/, "12 Market Street", "文三路 12 号"],
  [/\bcurrency( code)?$/, "EUR", "CNY"],
  [/\b(locale|language|lang)$/, "en", "zh-CN"],
  [/\b(time ?zone|zone id)$/, "Europe/London", "Asia/Shanghai"],
  [/\bcolou?r$/, "#3366cc"],
  [/\b(content|media|mime) ?type$/, "application/json"],
  [/\bversion$/, "1.4.0"],
  [/\b(path|folder|directory)$/, "/reports/2025"],
  [/\b(hash|sha|md 5|checksum|digest|etag)$/, "9e107d9d372bb6826bd81d3542a419d6"],
  [/\b(birthday|date of birth|birth ?date)$/, "1990-12-10"],
  [/\bdate$/, "2025-03-14"],
  [/\b(time|timestamp|at)$/, DATE_TIME, "2025-03-14 09:30:00"],
  [/\b(price|amount|total|cost|fee|balance)$/, "19.99"],
  [/\bids?$/, "a1b2c3"],
  [/\b(code|sku|sn|no|number|reference)s?$/, "A-1042"],
  [/\bslug$/, "desk-lamp"],
  [/\b(status|state)$/, "active"],
  [/\b(sort|order) by$|\bsort$/, "name"],
  [/\b(keyword|query|search|q|term|tag)s?$/, "lamp", "台灯"],
  [/\b(title|subject|label|caption)$/, "Spring catalogue", "春季新品"],
  [/\b(message|msg)$/, "Done", "操作成功"],
  [
    /\b(description|desc|summary|remark|note|comment|detail|content|text|body|reason)s?$/,
    "A short text.",
    "这是一段说明",
  ],
];

const NUMBERS: readonly (readonly [RegExp, number])[] = [
  [/\b(page size|per page|limit|size|max results)$/, 20],
  [/\b(page( (no|num|number|index))?|current|(total )?pages?|version|number of elements)$/, 1],
  [/\b(offset|skip|sort|index|position|code|errno|number)$/, 0],
  [/\bids?$/, 42],
  [/\b(price|amount|cost|fee|balance|salary|money|subtotal)$/, 19.99],
  [/\b(cents)$/, 1999],
  [/\b(total|total (elements|count|size))$/, 1],
  [/\b(count|quantity|qty|stock|num)$/, 3],
  [/\bage$/, 36],
  [/\byear$/, 2025],
  [/\bmonth$/, 3],
  [/\bday$/, 14],
  [/\b(lat|latitude)$/, 51.5072],
  [/\b(lng|lon|longitude)$/, -0.1276],
  [/\bport$/, 8080],
  [/\b(status code|http status)$/, 200],
  [/\b(percent|percentage|progress)$/, 75],
  [/\b(rate|ratio|discount)$/, 0.25],
  [/\b(rating|score|stars)$/, 4.5],
  [/\b(width|height|length|weight)$/, 120],
  [/\b(timeout|duration|seconds|ttl|expires in)$/, 30],
];

/** `billing email` for `billingEmail`, `billing_email` and `order.billing-email`. */
export function wordsOfName(name: string): string {
  return name
    .replace(/([a-z\d])([A-Z])|([A-Z])([A-Z][a-z])/g, "$1$3 $2$4")
    .replace(/([a-z])(\d)/gi, "$1 $2")
    .replace(/[^\p{L}\p{N}]+/gu, " ")
    .trim()
    .toLowerCase();
}

export function typicalText({ name, owner = "", language }: Hint): string {
  const words = wordsOfName(name);
  const ownerWords = wordsOfName(owner).replace(
    / (dto|vo|do|po|bo|entity|request|response|req|resp|param|info)\b.*/,
    "",
  );
  const inFull = words === "name" ? `${ownerWords} name`.replace(/\buser name$/, "full name") : words;
  const [, english, chinese] = TEXTS.find(([pattern]) => pattern.test(inFull)) ?? [];
  if (english) return language === "zh" ? (chinese ?? english) : english;
  if (words.endsWith("name")) return language === "zh" ? "示例名称" : `Sample ${inFull.replace(/ ?name$/, "")}`.trim();
  return words.replaceAll(" ", "-") || "text";
}

export function typicalNumber({ name, owner = "" }: Hint, format: string | undefined): number {
  const words = wordsOfName(name);
  if (format === "unix-seconds") return EPOCH_SECONDS;
  const isMoment = /\b(timestamp|ts|at|date|(creat|updat|start|end|modif|expir)\w* time)$/.test(words);
  if (format === "unix-millis" || (format === "int64" && isMoment)) return EPOCH_SECONDS * 1000;
  if (words === "status" && /Problem|Error/.test(owner)) return 400;
  return NUMBERS.find(([pattern]) => pattern.test(words))?.[1] ?? 1;
}
