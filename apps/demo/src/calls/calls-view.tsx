import { useEffect, useState } from "preact/hooks";
import "../styles/calls.css";
import { linkedProgram } from "./link.ts";
import { Opening } from "./opening.tsx";
import { RECIPES, SUBJECTS } from "./recipes.ts";
import { RichText } from "./rich-text.tsx";
import { load, save } from "./saved.ts";
import { Workbench } from "./workbench.tsx";

export default function CallsView() {
  const [id, setId] = useState(() => load("recipe") ?? "dependent-default");
  const recipe = RECIPES.find((candidate) => candidate.id === id) ?? RECIPES[0]!;
  const [linked, setLinked] = useState(linkedProgram);
  useEffect(() => {
    // A change of view keeps the linked code. Another link replaces it.
    const follow = () => setLinked((before) => linkedProgram() ?? before);
    addEventListener("hashchange", follow);
    return () => removeEventListener("hashchange", follow);
  }, []);
  const choose = (chosen: string) => {
    if (linked) history.replaceState(null, "", "#calls");
    setLinked(undefined);
    save("recipe", chosen);
    setId(chosen);
  };
  return (
    <>
      {linked ? <h1>Code from a link</h1> : <Opening />}
      <h2>Edit the code, and see how each call binds</h2>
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
      <Workbench key={linked ?? recipe.id} recipe={linked ?? recipe} />
    </>
  );
}
