from glob import glob
from os import path
from sysconfig import get_config_var

from setuptools import Extension, setup
from setuptools.command.build_ext import build_ext
from setuptools.command.build_py import build_py

# Free-threaded Python has no stable ABI.
LIMITED_API = not get_config_var("Py_GIL_DISABLED")


class BuildPy(build_py):
    def run(self) -> None:
        super().run()
        folder = path.join(self.build_lib, "tree_sitter_koka", "queries")
        self.mkpath(folder)
        for query in glob("queries/*.scm"):
            self.copy_file(query, folder)


class BuildExt(build_ext):
    def build_extension(self, ext: Extension) -> None:
        if self.compiler.compiler_type == "msvc":
            ext.extra_compile_args = ["/std:c11", "/utf-8"]
        else:
            ext.extra_compile_args = ["-std=c11", "-fvisibility=hidden"]
        super().build_extension(ext)


macros: list[tuple[str, str | None]] = [("PY_SSIZE_T_CLEAN", None), ("TREE_SITTER_HIDE_SYMBOLS", None)]
if LIMITED_API:
    macros.append(("Py_LIMITED_API", "0x030A0000"))

setup(
    packages=["tree_sitter_koka"],
    package_dir={"": "bindings/python"},
    package_data={"tree_sitter_koka": ["*.pyi", "py.typed"]},
    include_package_data=False,
    ext_modules=[
        Extension(
            name="tree_sitter_koka._binding",
            sources=["bindings/python/tree_sitter_koka/binding.c", "src/parser.c", "src/scanner.c"],
            define_macros=macros,
            include_dirs=["src"],
            py_limited_api=LIMITED_API,
        )
    ],
    cmdclass={"build_py": BuildPy, "build_ext": BuildExt},
    options={"bdist_wheel": {"py_limited_api": "cp310"}} if LIMITED_API else {},
)
