// Prints the settings with which ts_query_ls checks one host's queries: the captures and predicates that it has.
// usage: node scripts/query-hosts.js standard|neovim|helix FOLDER_OF_THE_PARSER

// @ts-check

import process from 'node:process';

/**
 * Each list has spaces between its names, and `a.{b,c}` stands for `a.b` and `a.c`. A predicate's
 * parameters follow its name: `@` is a capture, `s` a string and `x` either; `?` and `*` are as in a pattern.
 *
 * @typedef {{captures: Record<string, string>, predicates: string, directives: string}} Host
 */

const COMMON_PREDICATES = 'eq:@x match:@s any-of:@ss*';
const INJECTIONS = 'injection.{content,language}';
const TAGS = `name definition.{class,constant,field,function,interface,module,struct,type}
  reference.{call,class,implementation,module,type}`;

/** @type {Record<string, Host>} */
const HOSTS = {
  standard: {
    captures: {
      'highlights': `attribute boolean comment constant constant.builtin constructor function function.builtin keyword
        module number operator property punctuation.{bracket,delimiter,special} string string.{escape,special} type
        type.builtin variable variable.{builtin,member,parameter}`,
      'locals': 'local.{scope,definition,reference}',
      'highlight-locals': 'local.{scope,definition,definition-value,reference}',
      'injections': INJECTIONS,
      'folds': 'fold',
      'tags': `${TAGS} doc definition.method`,
    },
    predicates: `${COMMON_PREDICATES} is:s is-not:s`,
    directives: 'set:ss? strip:@s select-adjacent:@@',
  },
  neovim: {
    captures: {
      highlights: `attribute boolean character character.special comment constant constant.builtin constructor function
        function.{builtin,call,method} keyword keyword.{conditional,directive,exception,function,import,modifier,return,type}
        module number number.float operator property punctuation.{bracket,delimiter,special} spell string
        string.{escape,special} type type.{builtin,definition} variable variable.{builtin,member,parameter}`,
      locals: `local.{scope,definition,reference}
        local.definition.{constant,field,function,import,method,namespace,parameter,type,var}`,
      injections: INJECTIONS,
      folds: 'fold',
      indents: 'indent.{align,auto,begin,branch,dedent,end,ignore,zero}',
      textobjects: `assignment.{inner,lhs,outer,rhs} number.inner statement.outer
        {block,call,class,comment,conditional,function,loop,parameter,return}.{inner,outer}`,
    },
    // editors/neovim defines the last two.
    predicates: `${COMMON_PREDICATES} lua-match:@s contains:@ss* kind-eq:@ss* koka-parameter:@ koka-operation:@`,
    directives: 'set:xx?x?',
  },
  helix: {
    captures: {
      highlights: `attribute comment comment.{block,line,unused} constant constant.{builtin,builtin.boolean,character}
        constant.{character.escape,numeric.float,numeric.integer} constructor function function.{builtin,method,special}
        keyword keyword.{directive,function,storage,storage.modifier,storage.type} namespace operator
        keyword.control.{conditional,exception,import,return} punctuation.{bracket,delimiter,special} string
        type type.{builtin,parameter} variable variable.{builtin,other.member,parameter}`,
      locals: 'local.{scope,reference} local.definition.{function.special,variable,variable.parameter}',
      injections: INJECTIONS,
      indents: 'align anchor extend extend.prevent-once indent indent.always outdent outdent.always',
      rainbows: 'rainbow.{bracket,scope}',
      tags: TAGS,
      textobjects: '{class,comment,entry,function,parameter,test}.{around,inside}',
    },
    predicates: `${COMMON_PREDICATES} is-not:s kind-eq:@s same-line:@@ one-line:@`,
    directives: 'set:ss?',
  },
};

/**
 * Highlights that are more specific than one of the host's own, to which a theme falls back.
 *
 * @type {Record<string, string>}
 */
const REFINEMENTS = {
  standard: `function.{call,operation} type.{effect,parameter} variable.wildcard
    keyword.{conditional,declaration,directive,effect,import,modifier,return}`,
  neovim: 'type.{effect,parameter}',
  helix: 'type.effect',
};

/**
 * @param {string} list
 * @returns {string[]}
 */
function expand(list) {
  return list.trim().split(/\s+/).flatMap(name => {
    const choice = /\{(.*?)\}/.exec(name);
    return choice ? choice[1].split(',').flatMap(part => expand(name.replace(choice[0], part))) : [name];
  });
}

/** @param {string} list */
const captures = list => Object.fromEntries(expand(list).map(name => [name, '']));

/** @param {string} list */
function signatures(list) {
  /** @type {Record<string, string>} */
  const words = {'@': 'capture', 's': 'string', 'x': 'any', '': 'required', '?': 'optional', '*': 'variadic'};
  return Object.fromEntries(expand(list).map(entry => entry.split(':')).map(([name, letters]) => {
    const parameters = [...letters.matchAll(/([@sx])([?*]?)/g)].map(it => ({type: words[it[1]], arity: words[it[2]]}));
    return [name, {description: '', parameters}];
  }));
}

const [name, parserFolder] = process.argv.slice(2);
const host = HOSTS[name];
const lists = {...host.captures, highlights: `${host.captures.highlights} ${REFINEMENTS[name]}`};
process.stdout.write(JSON.stringify({
  parser_install_directories: [parserFolder],
  language_retrieval_patterns: ['(queries|neovim|helix)/[^/]+\\.scm$'],
  parser_aliases: {queries: 'koka', neovim: 'koka', helix: 'koka'},
  valid_captures: Object.fromEntries(Object.entries(lists).map(([query, list]) => [query, captures(list)])),
  valid_predicates: signatures(host.predicates),
  valid_directives: signatures(host.directives),
}));
