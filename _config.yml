title: turbobook
author: the turbobook authors
copyright: "2026"
only_build_toc_files: true
exclude_patterns: [.*, _build, build, it, lib, locale, tests, tools, "**.ipynb_checkpoints"]

# Leave these empty to take them from the git remote. With no address at all, the pages carry
# no launch button.
repository:
  url: ""
  branch: ""

launch_buttons:
  notebook_interface: jupyterlab
  binderhub_url: https://mybinder.org
  jupyterhub_url: "" # a class too large for Binder sets its hub here; it replaces Binder

execute:
  execute_notebooks: cache
  # The templates have no figures, so their stored outputs are all there is; nbval checks those.
  exclude_patterns: [exercises/homework/*]
  timeout: 600
  stderr_output: error

parse:
  myst_enable_extensions: [colon_fence, deflist, dollarmath]

latex:
  use_jupyterbook_latex: false # Chromium prints the PDF, and this would turn numfig on

sphinx:
  local_extensions:
    tools.site: .
  extra_extensions: [sphinx.ext.autodoc, sphinx.ext.napoleon]
  recursive_update: true
  config:
    language: en
    autodoc_default_options: {members: true, member-order: bysource}
    autodoc_typehints: none
    autodoc_preserve_defaults: true
    napoleon_use_ivar: true
    copybutton_exclude: ".linenos, .gp, .go" # an example is copied without prompts and output
    numfig: false # a caption carries its own number
    myst_heading_anchors: 3
    nb_execution_raise_on_error: true
    nb_execution_show_tb: true
    nb_code_prompt_show: Show the output
    nb_code_prompt_hide: Hide the output
    nb_ipywidgets_js: {} # these scripts would come from other hosts
    homework_pages: [exercises/homework/*] # a form replaces their cells, and search puts lessons first
    html_math_renderer: typeset # tools/site/equations.py
    html_context: {default_mode: auto} # left unset, the theme logs an error on every page
    html_sidebars:
      "**": [menu-close.html, navbar-logo.html, search-button-field.html, pdf.html, sbt-sidebar-nav.html]
    html_theme_options:
      secondary_sidebar_items: [contents-close.html, page-toc.html]
      article_header_start: [menu-open.html, twin.html]
      home_page_in_toc: true
      use_fullscreen_button: false
      back_to_top_button: false # it would cover the sliders on a phone
      navbar_persistent: [] # or a second, hidden menu button takes the click handler
      navigation_with_keys: false # the arrow keys move sliders and scroll wide equations
