import type { HttpRequest } from "../http-request";
import { java } from "./java";
import { javascript } from "./javascript";
import { python } from "./python";
import { curl, httpie } from "./shell";

export interface Snippet {
  readonly id: string;
  readonly label: string;
  write(request: HttpRequest): string;
}

export const snippets: readonly [Snippet, ...Snippet[]] = [
  { id: "curl", label: "curl", write: curl },
  { id: "httpie", label: "HTTPie", write: httpie },
  { id: "fetch", label: "fetch", write: javascript },
  { id: "java", label: "Java", write: java },
  { id: "python", label: "Python", write: python },
];

export { curl };
