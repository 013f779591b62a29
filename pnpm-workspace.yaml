packages:
  - packages/*
  - test

# Packages name each other by plain ranges, so that `npm pack` makes tarballs that install.
linkWorkspacePackages: true

# esbuild's binary comes in an optional dependency, so its install script has nothing to do.
ignoredBuiltDependencies:
  - esbuild
