import type { ReactNode } from "react";
import { Icon } from "../../viewer/ui";
import { dismiss, useApp, type Notice } from "../state/store";

export function Notices(): ReactNode {
  const notices = useApp((state) => state.notices);
  return (
    <section className="app-notices" aria-label="Messages" aria-live="polite">
      {notices.map((notice) => (
        <NoticeCard key={notice.topic} {...notice} />
      ))}
    </section>
  );
}

function NoticeCard({ topic, tone, title, text, details, actions }: Notice): ReactNode {
  return (
    <div
      className="app-notice"
      data-tone={tone === "error" ? "danger" : tone}
      role={tone === "info" ? "status" : "alert"}
    >
      <Icon name={tone === "info" ? "info" : "warning"} size={18} />
      <div>
        <strong>{title}</strong>
        {text && <p>{text}</p>}
        {details && (
          <ul>
            {details.map((detail) => (
              <li key={detail}>{detail}</li>
            ))}
          </ul>
        )}
        {actions && (
          <div className="app-row">
            {actions.map(({ label, run }) => (
              <button key={label} type="button" className="button small" onClick={run}>
                {label}
              </button>
            ))}
          </div>
        )}
      </div>
      <button type="button" className="button quiet square small" aria-label="Dismiss" onClick={() => dismiss(topic)}>
        <Icon name="close" />
      </button>
    </div>
  );
}
