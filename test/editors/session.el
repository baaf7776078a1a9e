;;; session.el --- What a user does with Eglot in the buffer of test_emacs.py  -*- lexical-binding: t -*-

(require 'eglot)

(setq eglot-sync-connect t
      eglot-confirm-server-edits nil)
(call-interactively #'eglot)

;; Without a display, nothing starts Flymake.
(flymake-start)
(while (not (flymake-diagnostics))
  (accept-process-output nil 0.1))
(let ((finding (car (flymake-diagnostics))))
  (princ (format "%s\n" (flymake-diagnostic-text finding)))
  (eglot-execute (eglot-current-server)
                 (car (eglot-code-actions (flymake-diagnostic-beg finding) (flymake-diagnostic-end finding)))))

(eglot-format)

(goto-char (point-max))
(search-backward "total")
(call-interactively #'xref-find-definitions)
(princ (format "definition on line %d\n" (line-number-at-pos)))

(let (shown)
  (eglot-hover-eldoc-function (lambda (text &rest _) (setq shown (or text ""))))
  (while (not shown)
    (accept-process-output nil 0.1))
  (princ (format "hover: %s\n" shown)))

(eglot-rename "sum")
(save-buffer)
(eglot-shutdown (eglot-current-server))
