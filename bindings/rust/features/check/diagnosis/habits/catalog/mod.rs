//! The habits, in a file for each subject, and the order in which they are tried.

mod assignments;
mod calls;
mod collections;
mod comments;
mod conditions;
mod functions;
mod handlers;
mod imports;
mod lambdas;
mod loops;
mod matches;
mod modifiers;
mod names;
mod operators;
mod patterns;
mod punctuation;
mod signatures;
mod statements;
mod types;
mod values;

use super::edits;
use super::habit::{Example, Form, Habit, HabitFix, Repair, Strength};
use crate::features::check::Code;

/// Every habit, in the order of precedence. Where a habit stands in its own file does not matter.
///
/// The sure habits are tried before the likely ones, and of each sort the first that fits is reported. So a narrow
/// habit must precede a wide one that fits the same code, and the comments say where that is so. If a wide habit
/// takes over the example of a narrow one, the test of the examples fails.
#[rustfmt::skip]
pub(super) const HABITS: &[&Habit] = &[
    // The sure habits come first. This one precedes the comments, since `--count` also looks like a comment.
    &assignments::PLUS_PLUS_BEFORE_NAME,

    // The words of a comment can look like any other habit, so the comments precede all the rest.
    &modifiers::DECORATOR,
    &comments::LINE_COMMENT,
    &comments::OCAML_BLOCK,
    &comments::HASKELL_BLOCK,
    &comments::DOCSTRING,
    &comments::DOCSTRING_IN_SINGLE_QUOTES,

    // Whole constructs that Koka lacks come next, so that no habit inside one is reported in its place.
    // `CLAUSE_AFTER_MODULE` fits nearly every foreign import, so it follows the narrower ones.
    &imports::FROM_IMPORT,
    &imports::REQUIRE,
    &imports::PACKAGE,
    &imports::MODULE_WHERE,
    &imports::MODULE_STRUCT,
    &imports::FILE_AFTER_ALIAS,
    &imports::FILE,
    &imports::PARENT_FOLDER,
    &imports::RELATIVE_PATH,
    &imports::QUOTED_FILE,
    &imports::OTHER_KEYWORD,
    &imports::NAMES_BEFORE_MODULE,
    &imports::RENAMED_WITH_AS,
    &imports::CLAUSE_AFTER_MODULE,
    &imports::SEVERAL,
    &imports::GLOB,
    &imports::NAMES_IN_BRACES,
    &imports::SEPARATOR,
    &imports::SEPARATOR_AFTER_ALIAS,
    &imports::DIGIT_FIRST,

    // These would otherwise be taken for a declaration, or for a call without parentheses.
    &functions::JAVA_MAIN,
    &statements::MAIN_GUARD,
    &statements::MAIN_WITH_SIGNATURE,
    &statements::MAIN_EQUATION,
    &statements::MAIN_AS_UNIT,
    &statements::RAISE,
    &statements::THROW_NEW,
    &statements::FAILWITH,
    &statements::PANIC,
    &statements::EXCEPTION,
    &statements::ASSERT,
    &statements::YIELD,
    &statements::DEFER,
    &statements::WITH_AS,
    &conditions::IF_LET,
    &conditions::DECLARATION_FIRST,
    &values::SEVERAL_NAMES,
    &values::LET_WITHOUT_VALUE,
    &values::VAR_WITH_BARE_TYPE,
    &values::GROUP,
    &values::FIELDS_IN_BRACES,
    &functions::ARROW_FUNCTION,
    &functions::AND,
    &functions::GUARDED_EQUATION,
    &functions::GUARDS,
    &functions::IMPL,
    &functions::RECEIVER,
    &functions::TYPE_BEFORE_NAME,
    &types::KEYWORD_AFTER_NAME,
    &types::ALIAS_WITHOUT_EQUALS,
    &types::DERIVING,
    &types::TYPE_ALIAS,
    &types::METHOD_IN_STRUCT,
    &handlers::BODY_OF_OPERATION,
    &handlers::WITH_WITHOUT_KEYWORD,
    &matches::AFTER_SUBJECT,
    &matches::AFTER_SUBJECT_AND_SPACE,
    &names::QUESTION_MARK_AT_END,
    &types::STRUCT_WITH_EQUALS,
    &loops::DO_WHILE,
    &handlers::TRY_WITH,
    &lambdas::RULES,

    // `CONSTRUCTORS_AFTER_EQUALS` fits whatever follows `type … =`, so the aliases precede it.
    &types::OTHER_KEYWORD,
    &types::ALIAS_OF_BRACKETS,
    &types::ALIAS_OF_NAME,
    &types::CONSTRUCTORS_AFTER_EQUALS,

    // `SWITCH` would quote the parentheses as a part of the subject. `CASE_OF` has a fix, and the habit after it has
    // none.
    &matches::SWITCH_WITH_PARENTHESES,
    &matches::SWITCH,
    &matches::CASE_OF,
    &matches::CASE_OF_AS_OPERAND,
    &matches::WITH_BEFORE_BLOCK,
    &matches::MATCH_WITH,

    // A comprehension contains what looks like a `for` loop.
    &loops::PYTHON_COMPREHENSION,
    &loops::HASKELL_COMPREHENSION,
    &loops::BRACED_COMPREHENSION,
    &loops::GENERATOR,
    &loops::FOR_WITH_THREE_PARTS,
    &loops::FOR_RANGE,
    &loops::FOR_IN,
    &loops::FOR_TUPLE_IN,
    &loops::FOR_IN_PARENTHESES,
    &loops::FOR_CONDITION,

    // `WHILE` would not remove the `:` or `do`.
    &loops::WHILE_PARENTHESES_COLON,
    &loops::WHILE_COLON,
    &loops::WHILE,

    // Python's `try:` is reported at its start, and not at the `except` that `CATCH` looks for.
    &handlers::TRY_EXCEPT,
    &handlers::CATCH,
    &handlers::CATCH_ON_OWN_LINE,
    &loops::BREAK,

    // These have a `:`, `=`, `?` or `|` that a later habit would take for the whole mistake.
    &patterns::AT_SIGN,
    &operators::CAST,
    &patterns::NAME_AFTER_AS,
    &patterns::TYPE_BEFORE_CONSTRUCTOR,
    &patterns::RANGE,
    &patterns::ALTERNATIVES,
    &patterns::ELSE,
    &patterns::ELSE_WITHOUT_ARROW,
    &matches::CONS_WITH_COLON,
    &matches::CONS_IN_EXPRESSION,
    &collections::SLICE,
    &collections::OPEN_SLICE,
    &collections::ENDLESS_RANGE,
    &collections::RANGE_WITH_WORD,
    &collections::TYPED_MAP,
    &collections::MAP,
    &collections::SET,
    &collections::UPDATE_WITH_SPREAD,
    &collections::UPDATE_WITH,
    &collections::UPDATE_IN_TIGHT_BRACES,
    &collections::UPDATE_IN_BRACES,
    &collections::RECORD_AFTER_TYPE,
    &collections::OBJECT,
    &collections::RECORD,
    &collections::VEC,
    &collections::TYPED_LIST,
    &types::ARRAY_WITH_LENGTH,
    &collections::SEMICOLONS,
    &collections::ARRAY,
    &signatures::VARIADIC,
    &calls::FORMAT_MACRO,
    &calls::NAMED_LITERAL_WITH_COLON,
    &calls::LABEL,
    &calls::TURBOFISH,
    &operators::NUMBER_IN_OTHER_BASE,
    &operators::NUMBER_SUFFIX,
    &operators::POINT_AT_END,
    &operators::FRACTION,
    &types::OPTIONAL_MARK,
    &types::OR_NONE,
    &operators::QUESTION_MARK_AFTER_CALL,
    &operators::PIPE,
    &signatures::FUNCTION_AS_RESULT,
    &signatures::EFFECTS_WITH_COMMAS,
    &signatures::EFFECTS_IN_OTHER_BRACKETS,
    &signatures::EFFECTS_WITH_PLUS,
    &signatures::DEFAULT_WITH_ASSIGNMENT,
    &signatures::TYPE_PARAMETERS_FIRST,
    &types::FORALL_WITH_DOT,
    &types::REST_OF_EFFECTS,
    &types::NUMBERED_CONSTRUCTOR,
    &signatures::TYPE_WITHOUT_COLON,
    &types::FIELD_WITHOUT_COLON,
    &types::BRACKETS_AFTER_ELEMENT,
    &types::BRACKETS_BEFORE_ELEMENT,
    &types::PRODUCT,
    &types::FUNCTION_WITH_KEYWORD,
    &types::FUNCTION_LIKE_SIGNATURE,
    &types::FUNCTION_WITHOUT_ARROW,
    &types::MUTABLE_REFERENCE,
    &types::BOUND,
    &types::CONTEXT,
    &operators::SHIFT,
    &calls::REFERENCE_TO_CONSTRUCTOR,
    &types::SLICE_REFERENCE,
    &handlers::PERFORM,
    &handlers::HANDLE_WITH,
    &calls::GO,
    &matches::RULES_NOT_INDENTED,
    &matches::SEVERAL_SUBJECTS,
    &patterns::FIELDS_LEFT_OUT,
    &types::FIELDS_AFTER_OF,

    // How a declaration starts precedes the habits in its signature. `OTHER_KEYWORD` has a fix, and `DEF_WITH_COLON`
    // has none.
    &functions::OTHER_KEYWORD,
    &functions::DEF_WITH_COLON,
    &functions::OTHER_KEYWORD_WITHOUT_PARAMETERS,
    &functions::RESULT_TYPE_FIRST,
    &functions::BARE_PARAMETERS,
    &modifiers::BEFORE_KEYWORD,
    &modifiers::BEFORE_MODIFIER,
    &modifiers::BEFORE_FOREIGN_DECLARATION,
    &modifiers::BEFORE_FOREIGN_FUNCTION,
    &modifiers::BEFORE_FOREIGN_VALUE,
    &modifiers::BEFORE_TOP_LEVEL_DECLARATION,
    &modifiers::EXPORT_LIST,
    &modifiers::SCOPE_OF_PUB,

    // A signature with its equation is one mistake. `SIGNATURE` would leave the equation for a second finding.
    &functions::SIGNATURE_AND_EQUATION,
    &functions::SIGNATURE,
    &functions::SEPARATE_TYPE,

    // `LET` fits every form of `let`, so it is the last of them. `LET_WITH_PARAMETERS` would take the `mut` or `rec`
    // for the name of a function.
    &values::MUT,
    &values::LET_MUT,
    &functions::LET_REC,
    &functions::VAL_WITH_PARAMETERS,
    &functions::LET_WITH_TYPES,
    &functions::LET_WITH_PARAMETERS,
    &values::LET_IN,
    &values::LET,

    // `EQUATION` fits any words before `=` at the margin, such as `int x =`, `let x =` and `data Color =`. So it
    // follows all the declarations that start with a known word.
    &values::KOKA_TYPE_FIRST,
    &values::FOREIGN_TYPE_FIRST,
    &values::VAR_AT_TOP_LEVEL,
    &values::VAR_WITH_EQUALS,
    &values::VAL_WITH_OTHER_SIGN,
    &values::NO_KEYWORD,
    &assignments::LEFT_ARROW_AT_TOP_LEVEL,
    &values::TYPE_WITHOUT_KEYWORD_AT_TOP_LEVEL,
    &functions::EQUATION,
    &values::BARE_TUPLE,
    &values::BARE_TUPLE_AS_VALUE,

    // `SLASH_EQUALS` takes `a /= b` for an assignment if another statement follows it. So it precedes
    // `operators::SLASH_EQUALS`, which takes the same for a comparison anywhere.
    &assignments::MINUS_MINUS,
    &assignments::STEP_IN_PARENTHESES,
    &assignments::PLUS_PLUS,
    &assignments::MINUS_EQUALS,
    &assignments::SLASH_EQUALS,
    &matches::DASH_BEFORE_ARROW,

    // The `=>` of a function is not that of a rule. So the lambdas, and `FAT_ARROW_BEFORE_BODY` below, precede
    // `matches::FAT_ARROW`, which fits every `=>`.
    &lambdas::BACKSLASH,
    &lambdas::LAMBDA,
    &lambdas::BARE_PARAMETERS,
    &lambdas::ONE_BARE_PARAMETER,
    &lambdas::OTHER_KEYWORD,
    &lambdas::ARROW_IN_BRACES,
    &lambdas::BARS_AFTER_DO,
    &lambdas::BARS,
    &lambdas::EMPTY_BARS,
    &lambdas::FAT_ARROW_AFTER_NAME,
    &lambdas::FAT_ARROW_AFTER_PARENTHESES,

    // These are in the head of a function or clause, whose start is right.
    &handlers::RESULT_TYPE,
    &handlers::RESULT_TYPE_ON_RETURN,
    &handlers::TYPE_PARAMETERS,
    &operators::BARE_IN_DECLARATION,
    &operators::BARE_IN_FIXITY,
    &signatures::FAT_ARROW_BEFORE_RESULT,
    &signatures::FAT_ARROW_BEFORE_BODY,
    &signatures::EQUALS_AFTER_PARAMETERS,
    &signatures::EQUALS_AFTER_RESULT_TYPE,
    &signatures::KOKA_TYPE_BEFORE_PARAMETER,
    &signatures::FOREIGN_TYPE_BEFORE_PARAMETER,

    // `CAPITAL_TYPE` fits every capital at which the parser stops, so the declared names precede it.
    &types::FIELDS_IN_TYPE,
    &names::KEYWORD_DECLARED,
    &names::CAPITAL_AFTER_KEYWORD,
    &names::CAPITAL_FIELD,
    &names::CAPITAL_TYPE,

    // The habits with `EQUALS` all give the same finding, so their order among themselves does not matter.
    &conditions::ELSIF,
    &conditions::NOT_WITH_COLON,
    &conditions::COLON_AFTER_CONDITION,
    &conditions::COLON_AFTER_ELSE,
    &conditions::EQUALS_AFTER_IF,
    &conditions::EQUALS_IN_PARENTHESES,
    &conditions::EQUALS_IN_GUARD,
    &conditions::EQUALS_BEFORE_THEN,
    &conditions::EQUALS_AFTER_OR,
    &conditions::QUESTION_MARK,

    // `WORD` would take only the `is` of `is not`.
    &collections::NOT_IN,
    &collections::IN,
    &patterns::ALTERNATIVES_WITH_OR,
    &operators::IS_NOT,
    &operators::WORD,
    &operators::WORD_AT_END_OF_LINE,
    &operators::NOT,
    &operators::SLASH_EQUALS,
    &names::KEYWORD_AS_OPERAND,
    &operators::BLOCK_AS_OPERAND,
    &operators::MINUS_AT_START,
    &calls::STRING_PREFIX,
    &calls::STRINGS_SIDE_BY_SIDE,

    // These fit short and common pieces of code, so they are the last of the sure habits. A `where` before an arrow is
    // a guard, and only otherwise the start of declarations.
    &matches::FAT_ARROW,
    &matches::FAT_ARROW_AFTER_GUARD,
    &matches::GUARD_KEYWORD,
    &values::WHERE_BLOCK,
    &values::WHERE_EQUATION,
    &values::WHERE_DECLARATION,
    &matches::REST_AFTER_DOTS,
    &matches::REST_BEFORE_DOTS,
    &collections::SPREAD,
    &collections::SPREAD_AFTER,
    &matches::CASE_BEFORE_RULE,
    &matches::BAR_BEFORE_RULE,

    // The likely habits start here. A `:` after parameters may lack its result type, which `COLON_BEFORE_BLOCK` would
    // not say. All four precede `EQUALS_FOR_ARROW`, since `->` would parse in the place of such a `:` too.
    &signatures::COLON_AT_END_OF_LINE,
    &signatures::COLON_BEFORE_BODY,
    &signatures::COLON_BEFORE_NAME_IN_BODY,
    &punctuation::COLON_BEFORE_BLOCK,

    // An `->` after the parameters of a named function is tried as its result type before it is tried as a lambda.
    &signatures::ARROW_BEFORE_RESULT,
    &signatures::ARROW_IN_OPERATION,
    &lambdas::FUN_WITHOUT_NAME,
    &lambdas::ARROW_AFTER_NAME,
    &lambdas::ARROW_AFTER_PARENTHESES,

    // A missing keyword is tried before a wrong sign in the same line.
    &functions::NO_KEYWORD,
    &values::TYPE_WITHOUT_KEYWORD,
    &assignments::EQUALS,
    &assignments::LEFT_ARROW,
    &matches::CONS_IN_PARENTHESES,
    &types::DOUBLE_COLON,
    &matches::CONS_WITH_COLONS,
    &matches::CONS_WITH_BAR,
    &matches::EQUALS_FOR_ARROW,
    &matches::COLON_FOR_ARROW,
    &patterns::CONDITION,
    &operators::ANGLE_BRACKETS,
    &conditions::IF_AFTER_VALUE,
    &operators::MINUS_AFTER_OPERATOR,
    &operators::BARE_AS_LAST_ARGUMENT,
    &operators::BARE_AS_FIRST_ARGUMENT,
    &calls::NAMED_ARGUMENT_WITH_COLON,
    &calls::FIELDS_IN_BRACES,
    &calls::VALUES_IN_BRACES,
    &calls::RETURN_OF_BARE_TUPLE,

    // The comma of `return x, y` is a tuple's, so that habit precedes these. `COMMA_AT_END_OF_LINE` has a fix, and the
    // other two with commas have none.
    &punctuation::COMMA_AT_END_OF_LINE,
    &punctuation::COMMA_IN_BRACES,
    &punctuation::BAR_BETWEEN_CONSTRUCTORS,
    &punctuation::COMMA_BETWEEN_CONSTRUCTORS,

    // `BARE_ARGUMENTS` fits any two operands in a row, such as `Circle Int`, `new Point(1)` and `println!(…)`. So it
    // follows the other habits here.
    &types::ARGUMENTS_IN_SQUARE_BRACKETS,
    &types::ARGUMENTS_IN_PARENTHESES,
    &types::BARE_ARGUMENT,
    &types::BARE_FIELDS,
    &types::ONE_BARE_FIELD,
    &names::LOWER_CASE_CONSTRUCTOR,
    &names::LOWER_CASE_CONSTRUCTOR_IN_PATTERN,
    &calls::WORD_BEFORE_EXPRESSION,
    &calls::MACRO_CALL,
    &calls::REFERENCE,
    &operators::SECTION,
    &punctuation::END_OF_BLOCK,
    &punctuation::END_ON_LINE,
    &calls::BARE_ARGUMENTS,
    &calls::RETURN_WITHOUT_VALUE,

    // A keyword is taken for a name only if nothing else explains the obstacle. What follows the keyword is better
    // evidence than the end of a line, which comes last.
    &names::KEYWORD_BEFORE_TYPE_OR_VALUE,
    &names::KEYWORD_BEFORE_PUNCTUATION,
    &names::KEYWORD_BEFORE_OPERATOR,
    &names::KEYWORD_AT_OBSTACLE,
    &names::KEYWORD_AT_END_OF_LINE,
];
