/** The build makes this module from ../page, with the plugin in ../page/bundle.js. */
declare module "virtual:inspector-page" {
  export const html: string;
  export const css: string;
  export const script: string;
}
