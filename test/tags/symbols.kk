module shapes
//     ^ definition.module
import std/core
//     ^ reference.module
val origin = 0
//  ^ definition.constant
type shape
//   ^ definition.type
  Circle(radius : size)
//^ definition.class
//       ^ definition.field
//                ^ reference.type
alias size = int
//    ^ definition.type
struct point(x : int)
//     ^ definition.struct
effect canvas
//     ^ definition.interface
  fun draw(s : shape) : ()
//    ^ definition.method
effect ctl abort() : a
//         ^ definition.method
extern now() : int { "now" }
//     ^ definition.function
fun paint()
//  ^ definition.function
  fun inner() Circle(1)
//    ^ definition.function
//            ^ reference.class
  with fun draw(s) ()
//         ^ reference.implementation
  draw(origin)
//^ reference.call
  render(origin).flush
//^ reference.call
//               ^ reference.call
