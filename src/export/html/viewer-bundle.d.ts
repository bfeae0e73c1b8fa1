/** Built from src/viewer/standalone.tsx by vite.config.ts. */
declare module "virtual:viewer-bundle" {
  export const script: string;
  export const style: string;
}
