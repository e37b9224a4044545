" This file makes Vim take models and scenarios for Siml, which ../syntax/siml.vim highlights.
autocmd BufNewFile,BufRead *.model,*.scenario setfiletype siml
