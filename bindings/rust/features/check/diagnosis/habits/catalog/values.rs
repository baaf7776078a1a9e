//! Habits in declaring values and variables.

use super::{Code, Example, Form, Habit, HabitFix, Repair, Strength};

pub const LET_MUT: Habit = Habit {
    description: "A variable is declared with `let mut`, as in Rust.",
    example: Example { form: Form::Statement, mistake: "let mut count = 0", mended: "var count := 0" },
    code: Code::ForeignVariable,
    strength: Strength::Sure,
    pattern: "let|val mut <run:name> =|:=",
    repair: Repair::Text("var x :="),
    fix: HabitFix::Template("var {name} :="),
};

pub const LET_IN: Habit = Habit {
    description: "A value is declared with `let … in`, as in OCaml or Haskell.",
    example: Example { form: Form::Statement, mistake: "let x = 1 in println(x)", mended: "val x = 1\nprintln(x)" },
    code: Code::ForeignValue,
    strength: Strength::Sure,
    pattern: "START let|const <run:name> = <run> in",
    repair: Repair::Text("val x = x;"),
    fix: HabitFix::None,
};

pub const LET: Habit = Habit {
    description: "A value is declared with another word, such as `let` or `const`.",
    example: Example { form: Form::Statement, mistake: "let x = 1", mended: "val x = 1" },
    code: Code::ForeignValue,
    strength: Strength::Sure,
    pattern: "let|const|auto|local <run:name> =|:=",
    repair: Repair::Text("val x ="),
    fix: HabitFix::Template("val {name} ="),
};

pub const KOKA_TYPE_FIRST: Habit = Habit {
    description: "A declaration starts with its type, as in C or Java.",
    example: Example { form: Form::Statement, mistake: "int x = 1", mended: "val x : int = 1" },
    code: Code::TypeBeforeName,
    strength: Strength::Sure,
    pattern: "START int|char|bool|string <name> =",
    repair: Repair::Text("val x ="),
    fix: HabitFix::Template("val {name} : {found} ="),
};

pub const FOREIGN_TYPE_FIRST: Habit = Habit {
    description: "A declaration starts with a type that has another name in Koka.",
    example: Example { form: Form::Statement, mistake: "double x = 1.5", mended: "val x : float64 = 1.5" },
    code: Code::TypeBeforeName,
    strength: Strength::Sure,
    pattern: "START long|float|double|String <name> =",
    repair: Repair::Text("val x ="),
    fix: HabitFix::None,
};

pub const VAR_WITH_EQUALS: Habit = Habit {
    description: "A `var` gets its first value with `=` or `<-`.",
    example: Example { form: Form::Statement, mistake: "var count = 0", mended: "var count := 0" },
    code: Code::VarWithEquals,
    strength: Strength::Sure,
    pattern: "var <run> HERE [[ =|<- ]]",
    repair: Repair::Text(":="),
    fix: HabitFix::SameAsRepair,
};

pub const VAL_WITH_OTHER_SIGN: Habit = Habit {
    description: "A `val` gets its value with `:=`, `<-` or `==`.",
    example: Example { form: Form::Statement, mistake: "val x <- 1", mended: "val x = 1" },
    code: Code::ValWithAssignment,
    strength: Strength::Sure,
    pattern: "val <run> HERE [[ :=|<-|== ]]",
    repair: Repair::Text("="),
    fix: HabitFix::SameAsRepair,
};

pub const NO_KEYWORD: Habit = Habit {
    description: "A top-level value has no keyword, as in Python or Haskell.",
    example: Example { form: Form::Declaration, mistake: "limit = 10", mended: "val limit = 10" },
    code: Code::MissingVal,
    strength: Strength::Sure,
    pattern: "TOP [[ <word:name> =|:= ]]",
    repair: Repair::Text("val x ="),
    fix: HabitFix::Template("val {name} ="),
};

pub const BARE_TUPLE: Habit = Habit {
    description: "A tuple is taken apart without parentheses, as in Python or Go.",
    example: Example { form: Form::Statement, mistake: "val x, y = pair", mended: "val (x, y) = pair" },
    code: Code::BareTuple,
    strength: Strength::Sure,
    pattern: "val [[ <word> , <run> ]] =",
    repair: Repair::Text("x"),
    fix: HabitFix::Template("({written})"),
};

pub const WHERE_BLOCK: Habit = Habit {
    description: "Declarations follow their use in a block after `where`, as in Haskell.",
    example: Example { form: Form::Statement, mistake: "println(x)\nwhere\n  x = 1", mended: "val x = 1\nprintln(x)" },
    code: Code::ForeignWhere,
    strength: Strength::Sure,
    pattern: "[[ where END <item> ]]",
    repair: Repair::Text(""),
    fix: HabitFix::None,
};

pub const WHERE_EQUATION: Habit = Habit {
    description: "An equation follows its use after `where`, as in Haskell.",
    example: Example { form: Form::Statement, mistake: "println(x) where x = 1", mended: "val x = 1\nprintln(x)" },
    code: Code::ForeignWhere,
    strength: Strength::Sure,
    pattern: "[[ where <name> <maybe> = <item> ]]",
    repair: Repair::Text(""),
    fix: HabitFix::None,
};

pub const WHERE_DECLARATION: Habit = Habit {
    description: "A `val` or `fun` follows its use after `where`.",
    example: Example { form: Form::Statement, mistake: "println(x) where val x = 1", mended: "val x = 1\nprintln(x)" },
    code: Code::ForeignWhere,
    strength: Strength::Sure,
    pattern: "[[ where val|fun <item> ]]",
    repair: Repair::Text(""),
    fix: HabitFix::None,
};

pub const TYPE_WITHOUT_KEYWORD: Habit = Habit {
    description: "A value is declared with a type and no keyword, as in Python.",
    example: Example { form: Form::Statement, mistake: "x : int = 1", mended: "val x : int = 1" },
    code: Code::MissingVal,
    strength: Strength::Likely,
    pattern: "START [[ <name> HERE : <run> = ]]",
    repair: Repair::Text("val x ="),
    fix: HabitFix::Template("val {written}"),
};

pub const SEVERAL_NAMES: Habit = Habit {
    description: "Several names get their values at once, as in Python or Go.",
    example: Example { form: Form::Statement, mistake: "low, high = bounds()", mended: "val (low, high) = bounds()" },
    code: Code::TupleWithoutVal,
    strength: Strength::Sure,
    pattern: "START <names:name> =|:= <item>",
    repair: Repair::Text("x"),
    fix: HabitFix::None,
};

pub const LET_WITHOUT_VALUE: Habit = Habit {
    description: "A variable is declared without a value, as in JavaScript.",
    example: Example { form: Form::Statement, mistake: "let total;", mended: "var total := 0" },
    code: Code::MissingInitialValue,
    strength: Strength::Sure,
    pattern: "START let|const <name> END",
    repair: Repair::Text("x"),
    fix: HabitFix::None,
};

pub const VAR_WITH_BARE_TYPE: Habit = Habit {
    description: "A variable's type follows its name directly, as in Go.",
    example: Example { form: Form::Statement, mistake: "var total int = 0", mended: "var total : int := 0" },
    code: Code::VarWithBareType,
    strength: Strength::Sure,
    pattern: "START var <name> HERE <type:result> <item>",
    repair: Repair::Text("x"),
    fix: HabitFix::None,
};

pub const GROUP: Habit = Habit {
    description: "Several constants are declared in parentheses, as in Go.",
    example: Example {
        form: Form::Declaration,
        mistake: "const (\n  low = 1\n  high = 2\n)",
        mended: "val low = 1\nval high = 2",
    },
    code: Code::ForeignValue,
    strength: Strength::Sure,
    pattern: "TOP const ( <name> <inside> ) END",
    repair: Repair::WithoutItem,
    fix: HabitFix::None,
};

pub const FIELDS_IN_BRACES: Habit = Habit {
    description: "An object is taken apart with braces, as in JavaScript.",
    example: Example { form: Form::Statement, mistake: "const { x, y } = p", mended: "val Point(x, y) = p" },
    code: Code::FieldsAsPattern,
    strength: Strength::Sure,
    pattern: "val|let|const { <inside> } =",
    repair: Repair::Text("val x ="),
    fix: HabitFix::None,
};

pub const MUT: Habit = Habit {
    description: "A variable is declared with `mut` alone.",
    example: Example { form: Form::Statement, mistake: "mut count = 0", mended: "var count := 0" },
    code: Code::VariableKeyword,
    strength: Strength::Sure,
    pattern: "START mut|mutable <name> =|:=",
    repair: Repair::Text("var x :="),
    fix: HabitFix::Template("var {name} :="),
};

pub const VAR_AT_TOP_LEVEL: Habit = Habit {
    description: "A top-level value is declared with `var`, as in Go or JavaScript.",
    example: Example { form: Form::Declaration, mistake: "var limit = 10", mended: "val limit = 10" },
    code: Code::MissingVal,
    strength: Strength::Sure,
    pattern: "TOP [[ var <name> = ]]",
    repair: Repair::Text("val x ="),
    fix: HabitFix::Template("val {name} ="),
};

pub const TYPE_WITHOUT_KEYWORD_AT_TOP_LEVEL: Habit = Habit {
    description: "A top-level value has a type and no keyword, as in Python.",
    example: Example { form: Form::Declaration, mistake: "limit : int = 10", mended: "val limit : int = 10" },
    code: Code::MissingVal,
    strength: Strength::Sure,
    pattern: "TOP [[ <word:name> : <type> = ]]",
    repair: Repair::Text("val x ="),
    fix: HabitFix::Template("val {written}"),
};

pub const BARE_TUPLE_AS_VALUE: Habit = Habit {
    description: "The value of a `val` is a tuple without parentheses, as in Python.",
    example: Example { form: Form::Statement, mistake: "val pair = 1, 2", mended: "val pair = (1, 2)" },
    code: Code::BareTuple,
    strength: Strength::Sure,
    pattern: "START val <name> = [[ <rest> STUCK , <head> ]] END",
    repair: Repair::Text("x"),
    fix: HabitFix::Template("({written})"),
};
