// This file builds the iteration around the three pieces of `main`. In outline, it is:
//
//     if (iteration == 1) { what stands before the loop; playing = its condition; }
//     if (playing) { its body; playing = its condition; }
//     report; if (!playing) stop();

#include "languages/awl/turns.h"

#include "languages/awl/body.h"

namespace simc::languages::awl {

void cutIntoTurns(Globals& globals, Library& library, const Definition& main,
                  const ir::Stmt* report) {
  const ir::Builder build = globals.at(main.name);
  const auto piece = [&](const ir::Stmt* code) {
    ir::Function* function = build.function("main", ir::kVoid);
    function->body = code;
    return build.evaluate(build.call(function));
  };
  ir::Variable* flag = build.variable("playing", ir::kBool, ir::Storage::Global);
  flag->isPrivate = true;
  build.defineGlobal(flag);
  const ir::Expr* playing = build.read(flag);

  ir::Stmts opening = Body(globals, library, main).commands(main.commands());
  const bool loops = !main.commands().empty() &&
                     std::holds_alternative<While<Expr, Stmt>>(main.commands().back()->node);
  ir::Stmts turn;
  if (loops) {
    const auto& loop = std::get<ir::Loop>(opening.back()->node);
    const ir::Stmt* test = piece(globals.at(loop.condition->span).assign(playing, loop.condition));
    turn.push_back(build.branch(playing, build.block({piece(loop.body), test})));
    opening.back() = test;
  }
  ir::Function* iteration = globals.iteration(main.name, nullptr);
  const ir::Expr* isFirst =
      build.binary(CompareOp::Equal, build.read(iteration->parameters[0]), build.integer(1));
  const ir::Stmt* stop =
      build.evaluate(build.expr(ir::BuiltinCall{ir::Builtin::Stop, {}}, ir::kVoid));
  iteration->body =
      build.block({build.branch(isFirst, piece(build.block(opening))), build.block(turn), report,
                   build.branch(build.unary(UnaryOp::Not, playing), stop)});
}

}  // namespace simc::languages::awl
