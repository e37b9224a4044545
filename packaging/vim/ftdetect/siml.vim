autocmd BufNewFile,BufRead *.model,*.scenario setfiletype siml
