print(#"?(split("a'b", "x"))")          ; error: \"
