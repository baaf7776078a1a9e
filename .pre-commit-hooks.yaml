# pre-commit builds a Rust hook with the crate's default features, which leave out the command.
# So these run the `koka-syntax` that is on the PATH.
# The `--` keeps a file such as `-n.kk` from being an option. It is not in `entry`, since a user's `args` follow that.
- id: koka-format
  name: koka-syntax format
  description: Rewrites Koka files in the standard style.
  entry: koka-syntax format
  args: [--]
  language: system
  files: \.kk(\.mdk?)?$

- id: koka-check
  name: koka-syntax check
  description: Reports syntax errors in Koka files.
  entry: koka-syntax check
  args: [--]
  language: system
  files: \.kk(\.mdk?)?$
