" This file makes Vim take models and scenarios for Siml, which ../syntax/siml.vim highlights. The
" other languages get file types too, by which a client can start the language server.
autocmd BufNewFile,BufRead *.model,*.scenario setfiletype siml
autocmd BufNewFile,BufRead *.awl setfiletype awl
autocmd BufNewFile,BufRead *.while setfiletype while
autocmd BufNewFile,BufRead *.proc setfiletype proc
autocmd BufNewFile,BufRead *.splad setfiletype splad
