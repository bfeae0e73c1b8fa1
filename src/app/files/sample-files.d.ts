declare module "virtual:sample-files" {
  /** Relative to `public/sample`. See vite.config.ts. */
  const paths: readonly string[];
  export default paths;
}
