defclass cat
$cat := $integer                        ; error: $cat
