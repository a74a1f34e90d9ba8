package wallctl.web.routes;

import java.util.ArrayList;
import java.util.List;
import wallctl.api.Result;
import wallctl.json.Json;
import wallctl.json.Shapes;
import wallctl.scenes.Scenes;
import wallctl.text.Words;
import wallctl.web.http.Ask;
import wallctl.web.http.Rejection;
import wallctl.web.http.Reply;
import wallctl.web.http.Route;

/** Listing and running scenes. */
record SceneRoutes(Extra scenes) {
  List<Route> routes() {
    return List.of(
        Route.lookUp("/api/scenes", "Lists the scenes", ask -> list(scenes.service())),
        new Route(
            "POST",
            "/api/scenes/{name}",
            "Runs a scene, and answers when it has ended",
            ask -> scenes.use(service -> run(service, ask))));
  }

  private static Reply list(Object service) {
    List<Json> all = new ArrayList<>();
    for (Scenes.Entry scene : ((Scenes) service).list()) {
      all.add(
          Json.of("name", scene.name())
              .put("summary", scene.summary())
              .put("devices", scene.devices())
              .putText("problem", scene.problem()));
    }
    return Reply.ok(Json.of("scenes", all));
  }

  private static Reply run(Object service, Ask ask) {
    ask.requireNoArguments();
    Scenes scenes = (Scenes) service;
    String name = ask.name("name");
    // The service calls an unknown scene and a faulty one invalid alike.
    List<String> known = scenes.list().stream().map(Scenes.Entry::name).toList();
    if (known.stream().map(Words::fold).noneMatch(Words.fold(name)::equals)) {
      throw Rejection.notFound(Words.unknown("scene", name, known));
    }
    Result result = scenes.run(name, progress -> {});
    return Reply.of(
        result.outcome(),
        Shapes.outcome(
                result.outcome(),
                result.message().isEmpty() ? "" : result.target() + ": " + result.message())
            .put("scene", result.target())
            .put("simulated", result.simulated())
            .put(
                "results",
                result.results().stream().map(one -> Shapes.result(one, false)).toList()));
  }
}
