import std/os/path
// <- keyword.import
//     ^ module
pub type shape<a>
// <- keyword.modifier
//  ^ keyword.declaration
//       ^ type
//             ^ type.parameter
  Circle(radius : int)
//^ constructor
//       ^ property
//                ^ type.builtin
effect state
//     ^ type.effect
  ctl get() : int
//^ keyword.effect
//    ^ function.operation
fip fun int/twice(n : int, ?show) : <div|e> shape<_>
// <- keyword.modifier
//      ^ module
//          ^ function
//                ^ variable.parameter
//                          ^ variable.parameter
//                                   ^ type.effect
//                                       ^ type.parameter
//                                          ^ type
//                                                ^ type.parameter
  n + m
//^ variable.parameter
//  ^ operator
//    ^ variable
extern now() : io float64
//     ^ function
//             ^ type.effect
  js inline "Date.now()"
//^ attribute
//   ^ keyword.modifier
//           ^ string
