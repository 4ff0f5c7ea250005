import system                           ; error: write `import: module`
