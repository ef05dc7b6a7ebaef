import { useEffect, useState } from "preact/hooks";
import "../styles/calls.css";
import { currentLink, programIn } from "./link.ts";
import { Opening } from "./opening.tsx";
import { RECIPES, SUBJECTS } from "./recipes.ts";
import { RichText } from "./rich-text.tsx";
import { useSaved } from "./saved.ts";
import { Workbench } from "./workbench.tsx";

export default function CallsView() {
  const [id, setId] = useSaved("recipe", "dependent-default", false);
  const recipe = RECIPES.find((candidate) => candidate.id === id) ?? RECIPES[0]!;
  const [link, setLink] = useState(currentLink);
  useEffect(() => {
    // A change of view keeps the linked code, and its address for a reload. Another link replaces it.
    const follow = () => {
      if (link && location.hash === "#calls") history.replaceState(null, "", link);
      setLink(currentLink() ?? link);
    };
    addEventListener("hashchange", follow);
    return () => removeEventListener("hashchange", follow);
  }, [link]);
  const linked = link === undefined ? undefined : programIn(link);
  const choose = (chosen: string) => {
    // Going back finds the link again, and its edits.
    if (linked) history.pushState(null, "", "#calls");
    setLink(undefined);
    setId(chosen);
  };
  return (
    <>
      {linked ? <h1>Code from a link</h1> : <Opening />}
      <h2>
        {linked
          ? "Edit it, and see how each call binds"
          : "What a signature cannot say, you declare with fn"}
      </h2>
      <div class="recipe">
        <label>
          Recipe
          <select
            value={linked ? "" : recipe.id}
            onChange={({ currentTarget }) => choose(currentTarget.value)}
          >
            {linked && <option value="">Code from a link</option>}
            {SUBJECTS.map((subject) => (
              <optgroup key={subject} label={subject}>
                {RECIPES.filter((each) => each.subject === subject).map(({ id, title }) => (
                  <option key={id} value={id}>
                    {title}
                  </option>
                ))}
              </optgroup>
            ))}
          </select>
        </label>
        <p>{!linked && <RichText text={recipe.description} />}</p>
      </div>
      <Workbench
        key={link ?? recipe.id}
        id={link ?? recipe.id}
        original={linked ?? recipe}
        isLinked={!!linked}
      />
    </>
  );
}
