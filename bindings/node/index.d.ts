type BaseNode = {
  type: string;
  named: boolean;
};

type ChildNode = {
  multiple: boolean;
  required: boolean;
  types: BaseNode[];
};

type NodeInfo =
  | (BaseNode & {
      subtypes: BaseNode[];
    })
  | (BaseNode & {
      fields: { [name: string]: ChildNode };
      children: ChildNode[];
    });

/**
 * The tree-sitter language object for this grammar.
 *
 * @see {@linkcode https://tree-sitter.github.io/node-tree-sitter/interfaces/Language.html Parser.Language}
 *
 * @example
 * import Parser from "tree-sitter";
 * import Koka from "tree-sitter-koka";
 *
 * const parser = new Parser();
 * parser.setLanguage(Koka);
 */
declare const binding: {
  /**
   * The inner language object.
   * @private
   */
  language: unknown;

  /**
   * The content of the `node-types.json` file for this grammar.
   *
   * @see {@linkplain https://tree-sitter.github.io/tree-sitter/using-parsers/6-static-node-types Static Node Types}
   */
  nodeTypeInfo: NodeInfo[];

  /** The syntax highlighting query for this grammar. */
  HIGHLIGHTS_QUERY: string;

  /** The language injection query for this grammar. */
  INJECTIONS_QUERY: string;

  /** The local variable query for this grammar. */
  LOCALS_QUERY: string;

  /** The symbol tagging query for this grammar. */
  TAGS_QUERY: string;

  /** The folding query for this grammar. */
  FOLDS_QUERY: string;
};

export default binding;
