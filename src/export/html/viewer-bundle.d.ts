/** Built from src/viewer/standalone.tsx by vite.config.ts. */
declare module "virtual:viewer-bundle" {
  export const script: string;
  export const style: string;
  /** As a Content-Security-Policy names them: `sha256-…`. */
  export const scriptHash: string;
  export const styleHash: string;
}
