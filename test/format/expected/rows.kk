val fits-below = [
  point(100, 100), point(100, 200), point(100, 300), point(100, 400), point(100, 500),
  point(200, 100), point(200, 200), point(200, 300), point(200, 400), point(200, 500)
]

val halved = [Just(Piece(Black, Rook)), Just(Piece(Black, Knight)),
              Just(Piece(Black, Bishop)), Just(Piece(Black, King)),
              Nothing, Nothing,
              Nothing, Nothing, // The middle.
              Just(Piece(White, Rook)), Just(Piece(White, Knight)),
              Just(Piece(White, Bishop))]

val leading-commas =
  ["the first of its kind here", "the second of its kind here"
   , "the third of its kind", "the fourth of them"
   , "the fifth of its kind here", "the sixth of its kind here"
   , "the seventh of its kind", "the eighth of them"
  ]

val nested = [
  [1000000, 2000000, 3000000], [1000000, 2000000, 3000000], [1000000, 2000000, 3000000], [1, 2, 3],
  [4000000, 5000000, 6000000], [4000000, 5000000, 6000000], [4000000, 5000000, 6000000], [4, 5, 6]
]

fun blend(first-red : float64, first-green : float64,
          first-blue : float64, first-opacity : float64 = 1.0,
          other-red : float64, other-green : float64,
          other-blue : float64, other-opacity : float64 = 1.0) : colour
  mix([1, 2, 3, 4, 5, 6,
       7, 8, 9, 10, 11, 12], fn(x) x,
      a, b)
