packages:
  - packages/*
  - apps/*

# Libraries name each other by plain ranges, since `npm pack` does not rewrite `workspace:`.
linkWorkspacePackages: true
saveWorkspaceProtocol: false

# Lets any file in the checkout import the libraries by name. The root cannot list them as
# dependencies: npm would look for them in the registry when it installs from a git URL.
publicHoistPattern:
  - "@idclaw/*"
