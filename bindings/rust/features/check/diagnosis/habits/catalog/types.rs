//! Habits in declaring types and in writing them.

use super::{Code, Example, Form, Habit, HabitFix, Repair, Strength, edits};

pub const OTHER_KEYWORD: Habit = Habit {
    description: "A type is declared with another word, such as `data`, `enum` or `class`.",
    example: Example {
        form: Form::Declaration,
        mistake: "enum Color { Red, Green }",
        mended: "type color { Red; Green }",
    },
    code: Code::ForeignType,
    strength: Strength::Sure,
    pattern: "START [[ data|enum|newtype|class|record|interface|trait|impl|instance|typedef|union <word> <item> ]]",
    repair: Repair::Text("alias xs = x"),
    fix: HabitFix::None,
};

pub const ALIAS_OF_BRACKETS: Habit = Habit {
    description: "A tuple, a function type or a record gets a name with `type … =`, as in OCaml.",
    example: Example { form: Form::Declaration, mistake: "type pair = (int, int)", mended: "alias pair = (int, int)" },
    code: Code::TypeForAlias,
    strength: Strength::Sure,
    pattern: "type <word> <maybe> [[ = (|{ <item> ]]",
    repair: Repair::Text(""),
    fix: HabitFix::Computed(edits::alias),
};

pub const ALIAS_OF_NAME: Habit = Habit {
    description: "A type gets a second name with `type … =`, as in Haskell or Rust.",
    example: Example { form: Form::Declaration, mistake: "type id = int", mended: "alias id = int" },
    code: Code::TypeForAlias,
    strength: Strength::Sure,
    pattern: "type <word> <maybe> [[ = <name> <item> ]]",
    repair: Repair::Text(""),
    fix: HabitFix::Computed(edits::alias),
};

pub const CONSTRUCTORS_AFTER_EQUALS: Habit = Habit {
    description: "Constructors follow `=` with `|` between them, as in OCaml.",
    example: Example {
        form: Form::Declaration,
        mistake: "type color = Red | Green",
        mended: "type color { Red; Green }",
    },
    code: Code::ConstructorsAfterEquals,
    strength: Strength::Sure,
    pattern: "type <word> <maybe> [[ = <item> ]]",
    repair: Repair::Text(""),
    fix: HabitFix::Computed(edits::constructors),
};

pub const DOUBLE_COLON: Habit = Habit {
    description: "A type follows `::`, as in Haskell.",
    example: Example { form: Form::Function, mistake: "fun twice(x :: int) x * 2", mended: "fun twice(x : int) x * 2" },
    code: Code::DoubleColon,
    strength: Strength::Likely,
    pattern: "<word> HERE [[ :: ]]",
    repair: Repair::Text(":"),
    fix: HabitFix::SameAsRepair,
};

pub const ARGUMENTS_IN_SQUARE_BRACKETS: Habit = Habit {
    description: "Type arguments stand in square brackets, as in Python, Scala or Go.",
    example: Example { form: Form::Type, mistake: "list[int]", mended: "list<int>" },
    code: Code::ForeignTypeArguments,
    strength: Strength::Likely,
    pattern: "<name> HERE [[ [ <maybe:types> ] ]]",
    repair: Repair::Text(""),
    fix: HabitFix::Template("<{types}>"),
};

pub const ARGUMENTS_IN_PARENTHESES: Habit = Habit {
    description: "Type arguments stand in parentheses, as in Gleam.",
    example: Example { form: Form::Type, mistake: "list(int)", mended: "list<int>" },
    code: Code::ForeignTypeArguments,
    strength: Strength::Likely,
    pattern: ": <name> HERE [[ ( <run:types> ) ]]",
    repair: Repair::Text(""),
    fix: HabitFix::Template("<{types}>"),
};

pub const BARE_ARGUMENT: Habit = Habit {
    description: "A type argument has no brackets, as in Haskell.",
    example: Example {
        form: Form::Declaration,
        mistake: "fun first(m : maybe int) m",
        mended: "fun first(m : maybe<int>) m",
    },
    code: Code::ForeignTypeArguments,
    strength: Strength::Likely,
    pattern: ":|type|struct|alias <name> HERE [[ <word> ]]",
    repair: Repair::Text("<x>"),
    fix: HabitFix::None,
};

pub const BARE_FIELDS: Habit = Habit {
    description: "A constructor's fields are types without parentheses, as in Haskell.",
    example: Example {
        form: Form::Declaration,
        mistake: "type shape\n  Box Int Int",
        mended: "type shape\n  Box(width : int, height : int)",
    },
    code: Code::BareFields,
    strength: Strength::Likely,
    pattern: "START <Name:name> HERE [[ <Name> <head> ]]",
    repair: Repair::Text(""),
    fix: HabitFix::None,
};

pub const ONE_BARE_FIELD: Habit = Habit {
    description: "A constructor's one field is a type without parentheses, as in Haskell.",
    example: Example {
        form: Form::Declaration,
        mistake: "type shape\n  Circle Int",
        mended: "type shape\n  Circle(radius : int)",
    },
    code: Code::BareFields,
    strength: Strength::Likely,
    pattern: "START <Name:name> HERE [[ <Name> ]] END",
    repair: Repair::Text(""),
    fix: HabitFix::None,
};

pub const KEYWORD_AFTER_NAME: Habit = Habit {
    description: "`struct` or `interface` follows the type's name, as in Go.",
    example: Example {
        form: Form::Declaration,
        mistake: "type point struct {\n  x int\n}",
        mended: "struct point\n  x : int",
    },
    code: Code::KeywordAfterType,
    strength: Strength::Sure,
    pattern: "TOP type <word> struct|interface <item>",
    repair: Repair::WithoutItem,
    fix: HabitFix::None,
};

pub const ALIAS_WITHOUT_EQUALS: Habit = Habit {
    description: "A type gets a second name without `=`, as in Go.",
    example: Example { form: Form::Declaration, mistake: "type celsius float64", mended: "alias celsius = float64" },
    code: Code::TypeForAlias,
    strength: Strength::Sure,
    pattern: "TOP type <word> <basic> <item>",
    repair: Repair::WithoutItem,
    fix: HabitFix::None,
};

pub const DERIVING: Habit = Habit {
    description: "A type ends with `deriving`, as in Haskell.",
    example: Example {
        form: Form::Declaration,
        mistake: "type color\n  Red\n  deriving (Show)",
        mended: "type color\n  Red",
    },
    code: Code::ForeignAnnotation,
    strength: Strength::Sure,
    pattern: "HERE deriving <line>",
    repair: Repair::Text(""),
    fix: HabitFix::None,
};

pub const OPTIONAL_MARK: Habit = Habit {
    description: "A `?` marks what may be absent, as in TypeScript or Kotlin.",
    example: Example { form: Form::Function, mistake: "fun pad(width? : int) 1", mended: "fun pad(width : int = 0) 1" },
    code: Code::ForeignOptionalType,
    strength: Strength::Sure,
    pattern: "<word> TIGHT STUCK [[ ? ]] :|)|,",
    repair: Repair::Text(""),
    fix: HabitFix::None,
};

pub const OR_NONE: Habit = Habit {
    description: "A type is joined with `None` or `null`, as in Python or TypeScript.",
    example: Example { form: Form::Type, mistake: "int | None", mended: "maybe<int>" },
    code: Code::ForeignOptionalType,
    strength: Strength::Sure,
    pattern: ": <type> STUCK [[ | None|null|undefined|nil ]]",
    repair: Repair::Text(""),
    fix: HabitFix::None,
};

pub const FIELD_WITHOUT_COLON: Habit = Habit {
    description: "A field's type follows its name directly, as in Go.",
    example: Example { form: Form::Declaration, mistake: "struct point\n  x int", mended: "struct point\n  x : int" },
    code: Code::TypeWithoutColon,
    strength: Strength::Sure,
    pattern: "START <name> STUCK [[ <basic> ]] END",
    repair: Repair::Text(": x"),
    fix: HabitFix::Template(": {found}"),
};

pub const BRACKETS_AFTER_ELEMENT: Habit = Habit {
    description: "`[]` follows the type of the elements, as in Java or TypeScript.",
    example: Example { form: Form::Type, mistake: "int[]", mended: "list<int>" },
    code: Code::ForeignListType,
    strength: Strength::Sure,
    pattern: "<name> TIGHT STUCK [ ]",
    repair: Repair::Text("x"),
    fix: HabitFix::Template("list<{name}>"),
};

pub const BRACKETS_BEFORE_ELEMENT: Habit = Habit {
    description: "`[]` stands before the type of the elements, as in Go.",
    example: Example { form: Form::Type, mistake: "[]int", mended: "list<int>" },
    code: Code::ForeignListType,
    strength: Strength::Sure,
    pattern: "[ ] TIGHT <name>",
    repair: Repair::Text("x"),
    fix: HabitFix::Template("list<{name}>"),
};

pub const PRODUCT: Habit = Habit {
    description: "The type of a tuple is written with `*`, as in OCaml.",
    example: Example { form: Form::Type, mistake: "int * int", mended: "(int, int)" },
    code: Code::ForeignTupleType,
    strength: Strength::Sure,
    pattern: "<name> STUCK [[ * <type> ]]",
    repair: Repair::Text(""),
    fix: HabitFix::None,
};

pub const FUNCTION_WITH_KEYWORD: Habit = Habit {
    description: "A function type starts with `fn`, as in Rust.",
    example: Example { form: Form::Type, mistake: "fn(int) -> int", mended: "(int) -> int" },
    code: Code::ForeignFunctionType,
    strength: Strength::Sure,
    pattern: ": [[ fn|fun|func|Fn ]] ( <maybe> ) ->",
    repair: Repair::Text(""),
    fix: HabitFix::None,
};

pub const FUNCTION_WITHOUT_ARROW: Habit = Habit {
    description: "A function type starts with `func` and has no arrow, as in Go.",
    example: Example { form: Form::Type, mistake: "func(int) int", mended: "(int) -> int" },
    code: Code::ForeignFunctionType,
    strength: Strength::Sure,
    pattern: ": [[ func ( <maybe> ) <name> ]]",
    repair: Repair::Text("x"),
    fix: HabitFix::None,
};

pub const MUTABLE_REFERENCE: Habit = Habit {
    description: "A type starts with `&mut`, as in Rust.",
    example: Example { form: Form::Type, mistake: "&mut list<int>", mended: "list<int>" },
    code: Code::ForeignPrefix,
    strength: Strength::Sure,
    pattern: "STUCK & mut",
    repair: Repair::Text(""),
    fix: HabitFix::SameAsRepair,
};

pub const BOUND: Habit = Habit {
    description: "A type parameter has a bound, as in Rust or TypeScript.",
    example: Example {
        form: Form::Function,
        mistake: "fun say<a : Show>(x : a) x.show",
        mended: "fun say<a>(x : a, ?show : a -> string) x.show",
    },
    code: Code::ForeignConstraint,
    strength: Strength::Sure,
    pattern: "<|, <word> STUCK [[ :|extends <run> ]] > (",
    repair: Repair::Text(""),
    fix: HabitFix::None,
};

pub const CONTEXT: Habit = Habit {
    description: "A type starts with a class and `=>`, as in Haskell.",
    example: Example {
        form: Form::Function,
        mistake: "fun say(x : a) : Show a => string\n  x.show",
        mended: "fun say(x : a, ?show : a -> string) : string\n  x.show",
    },
    code: Code::ForeignConstraint,
    strength: Strength::Sure,
    pattern: ": [[ <Name> <name> => ]]",
    repair: Repair::Text(""),
    fix: HabitFix::None,
};

pub const FIELDS_AFTER_OF: Habit = Habit {
    description: "A constructor's fields follow `of`, as in OCaml.",
    example: Example {
        form: Form::Declaration,
        mistake: "type shape\n  Circle of float64",
        mended: "type shape\n  Circle(radius : float64)",
    },
    code: Code::BareFields,
    strength: Strength::Sure,
    pattern: "START <Name:name> STUCK [[ of <head> ]]",
    repair: Repair::Text(""),
    fix: HabitFix::None,
};

pub const FIELDS_IN_TYPE: Habit = Habit {
    description: "A `type` lists fields.",
    example: Example { form: Form::Declaration, mistake: "type point\n  x : int", mended: "struct point\n  x : int" },
    code: Code::FieldsInType,
    strength: Strength::Sure,
    pattern: "[[ type <name> ]] STUCK <word:field> :",
    repair: Repair::Text("struct xs"),
    fix: HabitFix::Template("struct {name}"),
};

pub const SLICE_REFERENCE: Habit = Habit {
    description: "The type of a list is `&[…]`, as in Rust.",
    example: Example { form: Form::Type, mistake: "&[int]", mended: "list<int>" },
    code: Code::ForeignListType,
    strength: Strength::Sure,
    pattern: "STUCK & [ <word:name> ]",
    repair: Repair::Text("x"),
    fix: HabitFix::None,
};

pub const ARRAY_WITH_LENGTH: Habit = Habit {
    description: "The type of a list has its length, as in Rust.",
    example: Example { form: Form::Type, mistake: "[int; 3]", mended: "list<int>" },
    code: Code::ForeignListType,
    strength: Strength::Sure,
    pattern: ": [[ [ <word:name> ; <number> ] ]]",
    repair: Repair::Text("x"),
    fix: HabitFix::None,
};

pub const STRUCT_WITH_EQUALS: Habit = Habit {
    description: "A struct's fields follow `=`.",
    example: Example {
        form: Form::Declaration,
        mistake: "struct point = { x : int }",
        mended: "struct point { x : int }",
    },
    code: Code::StructWithEquals,
    strength: Strength::Sure,
    pattern: "struct <word> <maybe> STUCK [[ = ]]",
    repair: Repair::Text(""),
    fix: HabitFix::SameAsRepair,
};

pub const NUMBERED_CONSTRUCTOR: Habit = Habit {
    description: "A constructor is given a number, as in an `enum` of C.",
    example: Example {
        form: Form::Declaration,
        mistake: "type color\n  Red = 1\n  Green = 2",
        mended: "type color\n  Red\n  Green",
    },
    code: Code::NumberedConstructor,
    strength: Strength::Sure,
    pattern: "CONSTRUCTOR <Name> STUCK [[ = <literal> ]] END",
    repair: Repair::Text(""),
    fix: HabitFix::None,
};

pub const FORALL_WITH_DOT: Habit = Habit {
    description: "The variables of `forall` end with a dot, as in Haskell.",
    example: Example { form: Form::Type, mistake: "forall a. (a) -> a", mended: "forall<a> (a) -> a" },
    code: Code::ForallWithDot,
    strength: Strength::Sure,
    pattern: "[[ forall STUCK <words:parameters> . ]]",
    repair: Repair::Text(""),
    fix: HabitFix::Template("forall<{parameters}>"),
};

pub const FUNCTION_LIKE_SIGNATURE: Habit = Habit {
    description: "A function type is written like the head of an `fn`.",
    example: Example { form: Form::Type, mistake: "fn(int) : int", mended: "(int) -> int" },
    code: Code::ForeignFunctionType,
    strength: Strength::Sure,
    pattern: ": [[ fn|fun ( <maybe> ) : ]]",
    repair: Repair::Text("() ->"),
    fix: HabitFix::None,
};

pub const TYPE_ALIAS: Habit = Habit {
    description: "An alias starts with `type alias`, as in Elm.",
    example: Example { form: Form::Declaration, mistake: "type alias id = int", mended: "alias id = int" },
    code: Code::TypeForAlias,
    strength: Strength::Sure,
    pattern: "[[ type ]] STUCK alias",
    repair: Repair::Text(""),
    fix: HabitFix::SameAsRepair,
};

pub const METHOD_IN_STRUCT: Habit = Habit {
    description: "A function stands among the fields of a struct, as in a class.",
    example: Example {
        form: Form::Declaration,
        mistake: "struct point\n  x : int\n  fun norm() x",
        mended: "struct point\n  x : int\nfun norm(p : point) p.x",
    },
    code: Code::ForeignMethod,
    strength: Strength::Sure,
    pattern: "STUCK FIELD fun|def|fn <name> ( <item>",
    repair: Repair::Text("x : x"),
    fix: HabitFix::None,
};

pub const REST_OF_EFFECTS: Habit = Habit {
    description: "The rest of a row of effects follows dots.",
    example: Example { form: Form::Type, mistake: "() -> <exn, ..e> int", mended: "() -> <exn|e> int" },
    code: Code::DotsInEffects,
    strength: Strength::Sure,
    pattern: "[[ , STUCK ..|... ]] <name> >",
    repair: Repair::Text("|"),
    fix: HabitFix::SameAsRepair,
};
