import { JAVADOC_TAGS } from "../javadoc";
import { apiator } from "./apiator";
import { attributesBesides } from "./attributes";
import { enunciate } from "./enunciate";
import { lazydoc } from "./lazydoc";
import { miredot } from "./miredot";
import { responseTag } from "./response-tag";
import { smartDoc } from "./smart-doc";
import { dialectOf, type Vocabulary } from "./vocabulary";
import { wsdoc } from "./wsdoc";

/** A later one wins, so those that are mostly tags come first. */
const VOCABULARIES: readonly Vocabulary[] = [responseTag, smartDoc, enunciate, miredot, wsdoc, apiator, lazydoc];

export const olderTools = dialectOf([
  attributesBesides([JAVADOC_TAGS, ...VOCABULARIES.map((vocabulary) => vocabulary.tags ?? "")].join(" ")),
  ...VOCABULARIES,
]);
