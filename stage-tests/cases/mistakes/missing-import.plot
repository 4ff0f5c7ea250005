print(clock())                          ; error: `import: system`
