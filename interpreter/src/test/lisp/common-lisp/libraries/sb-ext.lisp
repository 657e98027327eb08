(sb-ext:string-to-octets "é")                                ;=> #(195 169)
(sb-ext:string-to-octets "é" :external-format :latin-1)      ;=> #(233)
(sb-ext:octets-to-string #(104 195 169))                     ;=> "hé"
(sb-ext:octets-to-string #(300))                             ;!> TYPE-ERROR
(< (expt 10 400) sb-ext:double-float-positive-infinity)      ;=> T
(min 3 sb-ext:single-float-positive-infinity)                ;=> 3
(eq 'sb-ext:quit 'j:quit)                                    ;=> T
