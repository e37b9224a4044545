-- This script works on a model in Neovim as a user would, through Neovim's own client. It writes
-- what it saw to the file `seen`, which neovim_test.cpp reads.
local seen = {}
local patience = 30000

local function await(condition)
  assert(vim.wait(patience, condition, 10), 'waited in vain after: ' .. table.concat(seen, '; '))
end

local function firstError(buffer)
  await(function() return #vim.diagnostic.get(buffer) > 0 end)
  local it = vim.diagnostic.get(buffer)[1]
  local line = vim.api.nvim_buf_get_lines(buffer, it.lnum, it.lnum + 1, true)[1]
  return 'error at ' .. line:sub(it.col + 1, it.end_col)
end

local function ask(method, more)
  local params = vim.tbl_extend('force', vim.lsp.util.make_position_params(), more or {})
  local _, response = next(vim.lsp.buf_request_sync(0, 'textDocument/' .. method, params, patience))
  return assert(response.result, vim.inspect(response))
end

-- Neovim holds a buffer's changes back until a request, and the server publishes its diagnostics
-- before it answers one. After this, none that are out of date remain.
local function settle(buffers)
  for _, buffer in ipairs(buffers) do
    local params = { textDocument = { uri = vim.uri_from_bufnr(buffer) } }
    assert(vim.lsp.buf_request_sync(buffer, 'textDocument/documentSymbol', params, patience))
  end
end

local function work()
  vim.cmd('edit a.scenario')
  local scenario = vim.api.nvim_get_current_buf()
  table.insert(seen, firstError(scenario))

  vim.fn.search('fares')
  local range = vim.lsp.util.make_range_params().range
  local fix = ask('codeAction', { range = range, context = { diagnostics = {} } })[1]
  table.insert(seen, 'fix: ' .. fix.title)
  vim.lsp.util.apply_workspace_edit(fix.edit, 'utf-16')
  await(function() return #vim.diagnostic.get(scenario) == 0 end)
  table.insert(seen, 'no errors')

  vim.fn.search('fare')
  table.insert(seen, 'hover: ' .. vim.split(ask('hover').contents.value, '\n')[2])
  table.insert(seen, 'completion: ' .. ask('completion')[2].label)
  vim.lsp.util.jump_to_location(ask('definition'), 'utf-16')
  table.insert(seen, 'definition: ' .. vim.fn.expand('%:t') .. ' ' .. vim.fn.expand('<cword>'))

  vim.lsp.util.apply_workspace_edit(ask('rename', { newName = 'price' }), 'utf-16')
  table.insert(seen, 'renamed: ' .. vim.fn.getline(1))
  table.insert(seen, 'renamed: ' .. vim.trim(vim.fn.getbufline(scenario, 4)[1]))

  vim.cmd('normal! 0fpcwcost')
  settle({ scenario, vim.api.nvim_get_current_buf() })
  table.insert(seen, 'after a change to the import: ' .. firstError(scenario))

  vim.cmd('edit c.while')
  table.insert(seen, 'in While: ' .. firstError(vim.api.nvim_get_current_buf()))

  vim.api.nvim_set_current_buf(scenario)
  local rider = ask('documentSymbol')[1]
  local names = { rider.name, rider.children[1].name, rider.children[2].name }
  table.insert(seen, 'symbols: ' .. table.concat(names, ' '))
end

local worked, failure = pcall(work)
vim.fn.writefile(seen, 'seen')
if not worked then io.stderr:write(tostring(failure)) end
vim.cmd(worked and 'qall!' or 'cquit')
