export { checkQuality, isAtLeast } from "./quality";
